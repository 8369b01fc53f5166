using Functional.Snapshots.Fuse.RandomPipelines;

namespace Functional.Snapshots.Fuse.Chains;

public sealed class RandomChainTests
{
    private static readonly string[] Members =
    [
        "static Option<int> Maybe(int x) => Log.Note(x) % 5 == 0 ? None : Some(x + 1);",
        "static Result<int, string> Try(int x) => Log.Note(x) % 5 == 0 ? Error($\"e{x}\") : x % 11 == 0 ? default(Result<int, string>) : Ok(x + 1);",
        "static int Twice(int x) => Log.Note(x) * 2;",
    ];

    private static readonly object?[][] Inputs = [.. from n in new[] { 0, 1, 2, 3, 7, 11, int.MaxValue } from k in new[] { 0, 1, 4 } select new object?[] { n, k }];

    [Fact]
    public void Random_chains_do_the_same_with_and_without_the_attribute()
    {
        List<Verdict> verdicts = [.. Sample.Batches(defaultCount: 100).SelectMany(seeds => Comparison.Of([.. seeds.Select(Write)], new Build()))];

        Comparison.AssertNoFault(verdicts);
        Assert.All(verdicts, verdict => Assert.True(verdict is { Twin: not null, HasNote: false }, verdict.Sample.Source));
    }

    private static Sample Write(int seed)
    {
        var chains = new Chains(new Dice(seed));
        return Sample.Of(seed, "int n, int k", [$"try {{ return {chains.Whole()}; }}", "finally { Log.Note(k); }"], Members, Inputs);
    }

    /// <summary>Writes chains over <see langword="int"/>, whose functions log, throw, write <c>k</c> and hold chains of their own.</summary>
    private sealed class Chains(Dice dice)
    {
        private int _names;

        public string Whole() => dice.OneIn(3) ? Ended(["n"], depth: 2) : Chain(dice.OneIn(2), ["n"], depth: 2);

        private string Chain(bool isResult, string[] scope, int depth)
        {
            var text = dice.OneIn(4) ? Query(isResult, scope, depth) : Start(isResult, scope) + Step(isResult, scope, depth);
            return text + string.Concat(Enumerable.Range(0, dice.Below(depth + 2)).Select(_ => Step(isResult, scope, depth)));
        }

        private string Start(bool isResult, string[] scope) => $"{(isResult ? "Try" : "Maybe")}({Number(scope, 0)})";

        private string Step(bool isResult, string[] scope, int depth) => dice.Run<string>(
            () => $".{dice.Pick("Map", "Select")}({Function(scope, inner => Number(inner, depth))})",
            () => $".Bind({Function(scope, inner => depth > 0 && dice.OneIn(2) ? Chain(isResult, inner, depth - 1) : Start(isResult, inner))})",
            () => dice.Pick(".Map(Twice)", isResult ? ".Bind(Try)" : ".Bind(Maybe)"),
            () => isResult ? null : $".{dice.Pick("Filter", "Where")}({Function(scope, inner => $"{Number(inner, depth)} % 4 != 0")})",
            () => isResult ? $".MapError(error => error + {Number(scope, 0)})" : $".OrElseWith(() => {Start(isResult, scope)})",
            () => isResult ? $".Map(Twice).ToOption().ToResultWith(() => \"e\" + {Number(scope, 0)})" : $".Map(Twice).OrElse({Start(isResult, scope)})");

        private string Query(bool isResult, string[] scope, int depth)
        {
            var source = Start(isResult, scope);
            var text = $"from {Declare()} in {source}";
            for (int clauses = dice.Between(1, 3); clauses > 0; clauses--)
            {
                var before = scope;
                text += dice.Run<string>(
                    () => $" from {Declare()} in {Start(isResult, before)}",
                    () => $" let {Declare()} = {Number(before, depth)}",
                    () => isResult ? null : $" where {Number(before, depth)} % 4 != 0");
            }

            return $"({text} select {Number(scope, depth)})";

            string Declare() => (scope = [.. scope, $"v{_names++}"])[^1];
        }

        private string Ended(string[] scope, int depth)
        {
            bool isResult = dice.OneIn(2);
            var (chain, absent) = (Chain(isResult, scope, depth), $"{(isResult ? "failure" : "()")} => {Number(scope, 0)}{(isResult ? " + failure.Length" : "")}");
            return dice.Run<string>(
                () => $"{chain}.Match({Function(scope, inner => Number(inner, depth))}, {absent})",
                () => $"{chain}.DefaultWith({absent})",
                () => $"{chain}.DefaultValue({Number(scope, 0)})",
                () => $"({chain}.{dice.Pick("Exists", "ForAll")}({Function(scope, inner => $"{Number(inner, depth)} > 4")}) ? 1 : 2)");
        }

        private string Function(string[] scope, Func<string[], string> body)
        {
            var name = $"v{_names++}";
            var text = body([.. scope, name]);
            return dice.Pick($"{name} => {text}", $"{name} => {text}", $"{name} => {{ Log.Note({name}++); return {text}; }}");
        }

        private string Number(string[] scope, int depth) => dice.Run<string>(
            () => $"({scope[^1]} + {dice.Pick(scope)})",
            () => $"Log.Note({dice.Pick(scope)} + k)",
            () => $"({scope[^1]} + k++)",
            () => dice.OneIn(3) ? dice.Pick($"({scope[^1]} / k)", $"checked({scope[^1]} * 3)") : null,
            () => depth > 0 && dice.OneIn(2) ? Ended(scope, depth - 1) : null);
    }
}
