% Writes Octave's files into the current folder. BinaryFileTests holds the same matrices.
W = [4 0 1 0 0 7; 0 5 0 0 2 0; 3 0 6 0 0 0; 0 9 0 8 0 1];
R = W / 10;
Z = R - 1i * flipud(W);
A = R; save -v6 real_octave_v6.mat A
A = sparse(R); save -v7 real_octave_sparse.mat A
A = Z; save -v7 complex_octave.mat A
A = sparse(Z); save -v6 complex_octave_sparse.mat A
A = W != 0; save -v7 logical_octave.mat A
A = sparse(W != 0); save -v7 logical_octave_sparse.mat A
A = R; save -v4 version4_octave.mat A

Problem = struct('name', 'HB/test', 'id', 7, 'tag', 'abc', 'rows', ['abc'; 'def'], 'empty', [], 'none', '', 'place', 'Zürich');
Problem.notes = {'one', eye(2)};
Problem.runs = struct('x', {1, 2});
Problem.aux.b = ones(4, 1);
Problem.A = sparse(R);
Problem.kind = 'test';
save -v7 real_octave_struct.mat Problem
save -v6 real_octave_struct_v6.mat Problem

for name = {'double', 'single', 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64'}
  classes.(['as_' name{1}]) = cast(W, name{1});
end
save -v7 classes.mat -struct classes

K = R; s.inner.M = eye(3); title = 'a test'; pages = ones(2, 2, 2); v = [1 2 3];
save -v7 several.mat K s title pages v
