using CsCheck;
using Functional.Tests.Support;
using Microsoft.FSharp.Core;

namespace Functional.Tests.Modules;

public class OptionModuleTests
{
    private static readonly Gen<Option<int>> Options = Gen.Int[0, 4].Select(n => n == 4 ? None : Some(n));

    private static readonly Comparisons<OptionInput> Functions = new(
        typeof(OptionModule),
        Gen.Select(Options, Options, Options, Gen.Int[0, 3], (a, b, c, n) => new OptionInput(a, b, c, n)),
        typeof(Option<>), typeof(Option), typeof(OptionChains), typeof(OptionConversions))
    {
        { "GetValue", x => x.A.GetValue(), x => OptionModule.GetValue(x.FsA) },
        { "IsSome", x => x.A.IsSome, x => OptionModule.IsSome(x.FsA) },
        { "IsNone", x => x.A.IsNone, x => OptionModule.IsNone(x.FsA) },
        { "DefaultValue", x => x.A.DefaultValue(x.N), x => OptionModule.DefaultValue(x.N, x.FsA) },
        { "DefaultWith", x => x.A.DefaultWith(() => x.Log(x.N)), x => OptionModule.DefaultWith(Fs.Func(() => x.Log(x.N)), x.FsA) },
        { "OrElse", x => x.A.OrElse(x.B), x => OptionModule.OrElse(x.FsB, x.FsA).ToOption() },
        { "OrElseWith", x => x.A.OrElseWith(() => x.Log(x.B)), x => OptionModule.OrElseWith(Fs.Func(() => x.Log(x.FsB)), x.FsA).ToOption() },
        { "Count", x => x.A.Count(), x => OptionModule.Count(x.FsA) },
        { "Fold", x => x.A.Fold(x.Mix, x.N), x => OptionModule.Fold(Fs.Func(x.Mix), x.N, x.FsA) },
        { "FoldBack", x => x.A.FoldBack(x.Mix, x.N), x => OptionModule.FoldBack(Fs.Func(x.Mix), x.FsA, x.N) },
        { "Exists", x => x.A.Exists(x.Test), x => OptionModule.Exists(Fs.Func(x.Test), x.FsA) },
        { "ForAll", x => x.A.ForAll(x.Test), x => OptionModule.ForAll(Fs.Func(x.Test), x.FsA) },
        { "Contains", x => x.A.Contains(x.N), x => OptionModule.Contains(x.N, x.FsA) },
        { "Iterate", x => x.A.Iterate(x.Act), x => OptionModule.Iterate(Fs.Action(x.Act), x.FsA) },
        { "Map", x => x.A.Map(x.Key), x => OptionModule.Map(Fs.Func(x.Key), x.FsA).ToOption() },
        { "Map2", x => x.A.Map2(x.Mix, x.B), x => OptionModule.Map2(Fs.Func(x.Mix), x.FsA, x.FsB).ToOption() },
        { "Map3", x => x.A.Map3(x.Mix3, x.B, x.C), x => OptionModule.Map3(Fs.Func(x.Mix3), x.FsA, x.FsB, Fs.Option(x.C)).ToOption() },
        { "Bind", x => x.A.Bind(x.Half), x => OptionModule.Bind(x.FsHalf, x.FsA).ToOption() },
        { "Flatten", x => x.A.Map(x.Half).Flatten(), x => OptionModule.Flatten(OptionModule.Map(x.FsHalf, x.FsA)).ToOption() },
        { "Filter", x => x.A.Filter(x.Test), x => OptionModule.Filter(Fs.Func(x.Test), x.FsA).ToOption() },
        { "ToArray", x => x.A.ToArray(), x => OptionModule.ToArray(x.FsA) },
        { "ToList", x => x.A.ToList(), x => OptionModule.ToList(x.FsA) },
        { "ToConsList", x => x.A.ToConsList(), x => OptionModule.ToList(x.FsA) },
        { "ToNullable", x => x.A.ToNullable(), x => OptionModule.ToNullable(x.FsA) },
        { "OfNullable", x => Option.OfNullable(x.A.ToNullable()), x => OptionModule.OfNullable(x.A.ToNullable()).ToOption() },
        { "OfObj", x => Option.OfObj(x.Text), x => OptionModule.OfObj(x.Text).ToOption() },
        { "ToObj", x => x.A.Map(_ => x.Text).ToObj(), x => OptionModule.ToObj(Fs.Option(x.A.Map(_ => x.Text))) },
        { "CompareTo", x => Math.Sign(x.A.CompareTo(x.B)), x => Math.Sign(Operators.Compare(x.FsA, x.FsB)) },
    };

    public static TheoryData<string> Names => [.. Functions];

    [Fact]
    public void Every_function_has_a_counterpart() => Functions.AssertComplete(26, "OfValueOption", "ToValueOption");

    [Theory]
    [MemberData(nameof(Names))]
    public void Agrees_with_FSharp(string name) => Functions.AssertSame(name);

    private sealed record OptionInput(Option<int> A, Option<int> B, Option<int> C, int N) : Input(N)
    {
        public FSharpOption<int> FsA => Fs.Option(A);

        public FSharpOption<int> FsB => Fs.Option(B);

        public string? Text => N % 2 == 0 ? null : "text";
    }
}
