using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Signatures;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>
/// A checked sum or an average. Its variables are the total and, for an average, the count.
/// <paramref name="TotalType"/> is what it accumulates in: LINQ adds floats as doubles, and averages ints as longs.
/// </summary>
internal sealed record Sum(Step Upstream, ITypeSymbol TotalType, ITypeSymbol ResultType, bool IsAverage, bool IsLinq) : Sink(Upstream)
{
    public override Effect Effect => HasOperators ? Effect.Observes : Effect.Any;

    private bool HasOperators => Spelling.IsInteger(TotalType) || Spelling.IsFloat(TotalType) || TotalType.SpecialType == SpecialType.System_Decimal;

    public override void Write(Loop loop)
    {
        var type = Spelling.Of(TotalType);

        // LINQ starts an average from the first item, which keeps the sign of a zero.
        var zero = !HasOperators ? $"{Spelling.Fusion}.Zero<{type}>()" : IsAverage && IsLinq && Spelling.IsFloat(TotalType) ? "-0.0" : TotalType.SpecialType == SpecialType.System_Char ? "'\\0'" : "0";
        var total = loop.Local(type, "total", zero);
        var count = IsAverage ? loop.Local("long", "count", "0") : null;
        Upstream.Push(loop, Consuming(count is null ? [total] : [total, count], item =>
        {
            if (IsLinq && Nullables.Is(item.Type))
            {
                loop.If($"{item}.HasValue", () => Add($"{item}.GetValueOrDefault()"));
            }
            else
            {
                Add(item.Name);
            }
        }));

        if (count is not null)
        {
            loop.Line($"if ({count} == 0) {(Nullables.Is(ResultType) ? "return null" : $"throw {Missing.Empty(IsLinq)}")};");
        }

        loop.Line($"return {Result(total, count)};");

        void Add(string value)
        {
            bool isPromoted = TotalType.SpecialType is >= SpecialType.System_Char and < SpecialType.System_Int32;
            loop.Line(HasOperators && !isPromoted ? $"{total} = checked({total} + {value});" : $"{total} = {Spelling.Fusion}.Add({total}, {value});");
            if (count is not null)
            {
                loop.Line($"{count}++;");
            }
        }
    }

    private string Result(string total, string? count)
    {
        var result = Nullables.Unwrap(ResultType);
        bool isTotalType = SymbolEqualityComparer.Default.Equals(result, TotalType);
        return (count, isTotalType) switch
        {
            (null, true) => total,
            (null, false) => $"({Spelling.Of(result)}){total}",
            (_, true) => $"{Spelling.Fusion}.Mean({total}, {count})",
            _ => $"({Spelling.Of(result)})((double){total} / {count})",
        };
    }
}
