using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.Arm;
using TraceBounds.Tests;
using TraceBounds.Tests.Elimination;
using TraceBounds.Tests.Shapes;
using TraceBounds.Tests.Spectra;
using TraceBounds.Tests.Vectors;

// Calls those of the runtime's tests that are quick enough for an emulator. Each line is one check, and the last line printed counts them.
int passed = 0, failed = 0;

// The processor and its arithmetic.
Check(() => Assert.Equal((Architecture.Arm64, true), (RuntimeInformation.ProcessArchitecture, AdvSimd.Arm64.IsSupported)));
Check(() => new NumericsTests().AMultiplyAddIsFusedOnlyWhereTheProcessorCanFuseIt());
Check(() => new NumericsTests().RoundingOutwardGivesTheNeighbours());
Check(() => new DoubledTests().EachOperationKeepsItsBoundAndLeavesANormalPair());

// Traces.
Check(() => new KernelTests().EveryOrderAndWidthMatchesExactRationals(4));
Check(() => new ClosedFormTests().AllOnes(size: 131_073, order: 4));
Check(() => new RangeTests().Entries(spread: 2100));
Check(() => new LaneFactoringTests().EveryBoundHolds(seed: 1));
Check(() => new RefusalTests().ABadValueIsNamedWhereverItIs(double.NaN, squares: false));

// Batches.
Check(() => new BatchTests().AnyRangeMeetsTheErrorBounds(interleaved: false, order: 4, squares: true));
Check(() => new BatchTests().AnyRangeMeetsTheErrorBounds(interleaved: true, order: 4));

// Solvers.
Check(() => new SolverTests().AllOnesHasItsClosedForm());
Check(() => new SolverTests().AnyRangeWithZerosAndSigns(seed: 5));
Check(() => new SolverTests().TheEigenvaluesOfATridiagonal(seed: 4));

// Bidiagonal and tridiagonal spectra.
Check(() => new TightPropertyTests().AnyRangeWithZerosAndSigns(seed: 5));
Check(() => new TightPropertyTests().GradedGluedAndClustered(seed: 6));
Check(() => new GradedTridiagonalTests().ScaledDiagonalDominance(seed: 2));

// Dense spectra, each in both precisions.
Check(() => new DensePropertyTests().ErrorsThatAddUp(rows: 17, columns: 17));
Check(() => new DensePropertyTests().AnyScaleWithZeroRowsAndColumns(seed: 1));
Check(() => new DensePropertyTests().AConstantWithASmallDiagonal(size: 257));
Check(() => new ScalingTests().ExtendedPrecisionKeepsUnitColumnsUnrounded());
Check(() => new FlushedSpectrumTests().AMatrixThatNeedsSubnormalsIsRefused());

// Small shapes.
Check(() => new ShapePropertyTests().EveryResultHoldsAndIsAsNarrowAsPromised(rows: 3, columns: 3));
Check(() => new ShapePropertyTests().EveryResultHoldsAndIsAsNarrowAsPromised(rows: 2, columns: 5));
Check(() => new ShapePropertyTests().LoopsBatchesFloatsAndEveryWidthGiveTheSameBits(rows: 4, columns: 3));
Check(() => new ShapeContractTests().ABadValueIsNamedWhereverItIs(double.NaN));

// Vectors and solutions.
Check(() => new VectorPropertyTests().EveryRangeHoldsAndIsAsNarrowAsPromised(rows: 6, columns: 7));
Check(() => new SolutionTests().EachComponentHoldsAndIsAsNarrowAsPromised(rows: 9, columns: 4));

// Sparse and symmetric matrices.
Check(() => new SparseEndTests().SeededMatricesAtEveryWidth(rows: 7, columns: 7));
Check(() => new SymmetricTests().AVerdictIsNeverWrong(size: 6));

// Banded spectra.
Check(() => new BandedTests().AnyScaleAndShape(seed: 1));
Check(() => new BandedTests().SingularAndNearlySingularBands(seed: 6));

Console.WriteLine($"{passed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

void Check(Action check, [CallerArgumentExpression(nameof(check))] string source = "")
{
    string name = source.Replace("() => ", "", StringComparison.Ordinal);
    var clock = Stopwatch.StartNew();
    try
    {
        check();
        passed++;
        Console.WriteLine($"Passed in {clock.Elapsed.TotalSeconds,4:F1} s: {name}");
    }
    catch (Exception failure)
    {
        failed++;
        Console.WriteLine($"Failed: {name}\n{failure}");
    }
}
