using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.Matlab;

/// <summary>Reads a MAT-file of versions 5 to 7. It lists the variables and the fields of structs, and then reads one of them.</summary>
internal sealed class MatReader(MatFile file, ReadOptions options)
{
    private readonly List<Variable> variables = [];
    private long arraysDeclared;

    public static Matrix Read(SeekableFile bytes, ReadOptions options)
    {
        var reader = new MatReader(new MatFile(bytes), options);
        return Variables.ReadOne(reader.ListAll(), options.Variable);
    }

    private List<Variable> ListAll()
    {
        List<MatRecord> records = file.FindRecords();
        arraysDeclared = records.Count;
        foreach (MatRecord record in records)
        {
            using var cursor = new MatCursor(file, record);
            MatArray variable = CheckedStream.BlameDamageFirst([cursor], () => ListVariable(cursor, record));
            if (variable.End - cursor.Offset <= CheckedStream.SmallBytes)
            {
                cursor.Finish(variable.End);
            }
        }

        return variables;
    }

    private MatArray ListVariable(MatCursor cursor, MatRecord record)
    {
        var variable = MatArray.Read(cursor, long.MaxValue);

        // MATLAB keeps the content of objects in an array of bytes without a name.
        if (variable.Name.Length > 0)
        {
            List(cursor, variable, variable.Name, array => MatEntries.Read(file, record, variable.End, array, options), depth: 0);
        }

        return variable;
    }

    private void List(MatCursor cursor, MatArray array, string name, Func<MatArray, Matrix> read, int depth)
    {
        BinaryLimits.RequireName(name.Length);
        if (array is { Class: MatClass.Struct, Shape: [1, 1] })
        {
            BinaryLimits.RequireNesting(depth + 1);
            string[] fieldNames = ReadFieldNames(cursor, array);
            if (fieldNames.Length == 0)
            {
                variables.Add(Variable.Other(name, "an empty struct"));
            }

            foreach (string fieldName in fieldNames)
            {
                var field = MatArray.Read(cursor, array.End);
                List(cursor, field, $"{name}.{fieldName}", read, depth + 1);
                cursor.MoveTo(field.End);
            }

            return;
        }

        variables.Add(array.Class switch
        {
            >= MatClass.Sparse and <= MatClass.UInt64 => Variable.OfNumbers(name, array.Shape, array.Shape.Length == 2, () => read(array)),
            MatClass.Cell => Variable.Other(name, "a cell array"),
            MatClass.Struct => Variable.Other(name, "an array of structs"),
            MatClass.Text => Variable.Other(name, "text"),
            MatClass.Function => Variable.Other(name, "a function"),
            MatClass.Object or MatClass.Opaque => Variable.Other(name, "an object"),
            _ => throw MatFile.Damaged($"an array has the unknown class {(int)array.Class}"),
        });
    }

    // The room that each name takes, and then all the names.
    private string[] ReadFieldNames(MatCursor cursor, MatArray array)
    {
        MatTag tag = cursor.ReadTag(array.End);
        long room = tag.Length == sizeof(uint) ? cursor.ReadWord() : throw MatCursor.WrongSize();
        cursor.MoveTo(tag.End);
        tag = cursor.ReadTag(array.End);
        long count = tag.Length == 0 ? 0 : room > 0 && tag.Length % room == 0 ? tag.Length / room : throw MatCursor.WrongSize();
        BinaryLimits.RequireArrays(arraysDeclared += count);
        string[] names = [.. Enumerable.Range(0, (int)count).Select(_ => MatArray.ReadName(cursor, room))];
        cursor.MoveTo(tag.End);
        return names;
    }
}
