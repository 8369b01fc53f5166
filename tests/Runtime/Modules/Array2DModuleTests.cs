using CsCheck;
using Functional.Tests.Support;
using Microsoft.FSharp.Collections;

namespace Functional.Tests.Modules;

public class Array2DModuleTests
{
    private static readonly Gen<Shape> Shapes = Gen.Select(Gen.Int[-1, 1], Gen.Int[-1, 1], Gen.Int[0, 6], Gen.Int[0, 6], (a, b, c, d) => new Shape(a, b, c, d));

    private static readonly Comparisons<GridInput> Functions = new(
        typeof(Array2DModule),
        Gen.Select(Shapes, Shapes, Gen.Int[-1, 3].Array[6], (a, b, numbers) => new GridInput(a, b, numbers)),
        typeof(Array2D<>), typeof(Array2D))
    {
        { "Length1", x => x.A.Ours().Length1, x => Array2DModule.Length1(x.A.Theirs()) },
        { "Length2", x => x.A.Ours().Length2, x => Array2DModule.Length2(x.A.Theirs()) },
        { "Base1", x => x.A.Ours().Base1, x => Array2DModule.Base1(x.A.Theirs()) },
        { "Base2", x => x.A.Ours().Base2, x => Array2DModule.Base2(x.A.Theirs()) },
        { "Get", x => x.A.Ours().Get(x.I, x.J), x => Array2DModule.Get(x.A.Theirs(), x.I, x.J) },
        { "Set", x => Show(After(x.A.Ours(), a => a.Set(x.I, x.J, 99))), x => Show(After(x.A.Theirs(), a => Array2DModule.Set(a, x.I, x.J, 99))) },
        { "ZeroCreate", x => Show(Array2D.ZeroCreate<int>(x.I, x.J)), x => Show(Array2DModule.ZeroCreate<int>(x.I, x.J)) },
        { "ZeroCreateBased", x => Show(Array2D.ZeroCreateBased<int>(x.K, x.L, x.I, x.J)), x => Show(Array2DModule.ZeroCreateBased<int>(x.K, x.L, x.I, x.J)) },
        { "Create", x => Show(Array2D.Create(x.I, x.J, 7)), x => Show(Array2DModule.Create(x.I, x.J, 7)) },
        { "CreateBased", x => Show(Array2D.CreateBased(x.K, x.L, x.I, x.J, 7)), x => Show(Array2DModule.CreateBased(x.K, x.L, x.I, x.J, 7)) },
        { "Initialize", x => Show(Array2D.Initialize(x.I, x.J, x.Mix)), x => Show(Array2DModule.Initialize(x.I, x.J, Fs.Func(x.Mix))) },
        { "InitializeBased", x => Show(Array2D.InitializeBased(x.K, x.L, x.I, x.J, x.Mix)), x => Show(Array2DModule.InitializeBased(x.K, x.L, x.I, x.J, Fs.Func(x.Mix))) },
        { "Iterate", x => x.A.Ours().Iterate(x.Act), x => Array2DModule.Iterate(Fs.Action(x.Act), x.A.Theirs()) },
        { "IterateIndexed", x => x.A.Ours().IterateIndexed(x.Act3), x => Array2DModule.IterateIndexed(Fs.Action(x.Act3), x.A.Theirs()) },
        { "Map", x => Show(x.A.Ours().Map(x.Key)), x => Show(Array2DModule.Map(Fs.Func(x.Key), x.A.Theirs())) },
        { "MapIndexed", x => Show(x.A.Ours().MapIndexed(x.Mix3)), x => Show(Array2DModule.MapIndexed(Fs.Func(x.Mix3), x.A.Theirs())) },
        { "Copy", x => Show(x.A.Ours().Copy()), x => Show(Array2DModule.Copy(x.A.Theirs())) },
        { "Rebase", x => Show(x.A.Ours().Rebase()), x => Show(Array2DModule.Rebase(x.A.Theirs())) },
        { "ToArray2D", x => Show(x.A.Theirs().ToArray2D()), x => Show(x.A.Theirs()) },
        { "ToRectangularArray", x => Show(x.A.Ours().ToRectangularArray()), x => Show(x.A.Theirs()) },
        {
            "CopyTo",
            x => Show(After(x.B.Ours(), target => x.A.Ours().CopyTo(x.I, x.J, target, x.K, x.L, x.Numbers[4], x.Numbers[5]))),
            x => Show(After(x.B.Theirs(), target => Array2DModule.CopyTo(x.A.Theirs(), x.I, x.J, target, x.K, x.L, x.Numbers[4], x.Numbers[5])))
        },
    };

    public static TheoryData<string> Names => [.. Functions];

    [Fact]
    public void Every_function_has_a_counterpart() => Functions.AssertComplete(19);

    [Theory]
    [MemberData(nameof(Names))]
    public void Agrees_with_FSharp(string name) => Functions.AssertSame(name);

    private static object Show(Array2D<int> array) => (array.Base1, array.Base2, array.Length1, array.Length2, array);

    private static object Show(int[,] array) => (array.GetLowerBound(0), array.GetLowerBound(1), array.GetLength(0), array.GetLength(1), array);

    private static T After<T>(T array, Action<T> change)
    {
        change(array);
        return array;
    }

    private sealed record Shape(int Base1, int Base2, int Length1, int Length2)
    {
        public Array2D<int> Ours() => Array2D.InitializeBased(Base1, Base2, Length1, Length2, Item);

        public int[,] Theirs() => Array2DModule.InitializeBased(Base1, Base2, Length1, Length2, Fs.Func<int, int, int>(Item));

        private int Item(int index1, int index2) => (Length1 * 100) + (index1 * 10) + index2;
    }

    private sealed record GridInput(Shape A, Shape B, int[] Numbers) : Input(Numbers[0])
    {
        public int I => Numbers[0];

        public int J => Numbers[1];

        public int K => Numbers[2];

        public int L => Numbers[3];
    }
}
