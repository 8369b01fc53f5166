using CsCheck;
using Functional.Tests.Support;
using Microsoft.FSharp.Core;

namespace Functional.Tests.Modules;

public class ResultModuleTests
{
    private static readonly Gen<Result<int, int>> Results = Gen.Select(Gen.Bool, Gen.Int[0, 3], (isOk, n) => isOk ? Ok<int, int>(n) : Error(n));

    private static readonly Comparisons<ResultInput> Functions = new(
        typeof(ResultModule),
        Gen.Select(Results, Results, Gen.Int[0, 3], (a, b, n) => new ResultInput(a, b, n)),
        typeof(Result<,>), typeof(ResultChains))
    {
        { "Map", x => x.A.Map(x.Key), x => Ours(ResultModule.Map(Fs.Func(x.Key), x.FsA)) },
        { "MapError", x => x.A.MapError(x.Key), x => Ours(ResultModule.MapError(Fs.Func(x.Key), x.FsA)) },
        { "Bind", x => x.A.Bind(n => x.Log(x.B, n)), x => Ours(ResultModule.Bind(Fs.Func((int n) => x.Log(x.FsB, n)), x.FsA)) },
        { "IsOk", x => x.A.IsOk, x => ResultModule.IsOk(x.FsA) },
        { "IsError", x => x.A.IsError, x => ResultModule.IsError(x.FsA) },
        { "DefaultValue", x => x.A.DefaultValue(x.N), x => ResultModule.DefaultValue(x.N, x.FsA) },
        { "DefaultWith", x => x.A.DefaultWith(x.Key), x => ResultModule.DefaultWith(Fs.Func(x.Key), x.FsA) },
        { "Count", x => x.A.Count(), x => ResultModule.Count(x.FsA) },
        { "Fold", x => x.A.Fold(x.Mix, x.N), x => ResultModule.Fold(Fs.Func(x.Mix), x.N, x.FsA) },
        { "FoldBack", x => x.A.FoldBack(x.Mix, x.N), x => ResultModule.FoldBack(Fs.Func(x.Mix), x.FsA, x.N) },
        { "Exists", x => x.A.Exists(x.Test), x => ResultModule.Exists(Fs.Func(x.Test), x.FsA) },
        { "ForAll", x => x.A.ForAll(x.Test), x => ResultModule.ForAll(Fs.Func(x.Test), x.FsA) },
        { "Contains", x => x.A.Contains(x.N), x => ResultModule.Contains(x.N, x.FsA) },
        { "Iterate", x => x.A.Iterate(x.Act), x => ResultModule.Iterate(Fs.Action(x.Act), x.FsA) },
        { "ToArray", x => x.A.ToArray(), x => ResultModule.ToArray(x.FsA) },
        { "ToList", x => x.A.ToList(), x => ResultModule.ToList(x.FsA) },
        { "ToConsList", x => x.A.ToConsList(), x => ResultModule.ToList(x.FsA) },
        { "ToOption", x => x.A.ToOption(), x => ResultModule.ToOption(x.FsA).ToOption() },
        { "CompareTo", x => Math.Sign(x.A.CompareTo(x.B)), x => Math.Sign(Operators.Compare(x.FsA, x.FsB)) },
    };

    public static TheoryData<string> Names => [.. Functions];

    [Fact]
    public void Every_function_has_a_counterpart() => Functions.AssertComplete(17, "ToValueOption");

    [Theory]
    [MemberData(nameof(Names))]
    public void Agrees_with_FSharp(string name) => Functions.AssertSame(name);

    private static Result<int, int> Ours(FSharpResult<int, int> result) => result.IsOk ? Ok(result.ResultValue) : Error(result.ErrorValue);

    private sealed record ResultInput(Result<int, int> A, Result<int, int> B, int N) : Input(N)
    {
        public FSharpResult<int, int> FsA => A.Match(FSharpResult<int, int>.NewOk, FSharpResult<int, int>.NewError);

        public FSharpResult<int, int> FsB => B.Match(FSharpResult<int, int>.NewOk, FSharpResult<int, int>.NewError);
    }
}
