using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record Contains(Step Upstream, Argument Value, Argument? Comparer) : Sink(Upstream)
{
    public override Effect Effect => Comparer is null ? Effects.OfComparing(Value.Type) : Effect.Any;

    public override void Write(Loop loop)
    {
        var standard = $"{Spelling.Collections}.EqualityComparer<{Spelling.Of(Value.Type)}>.Default";
        var comparer = Comparer is null ? standard : $"({loop.ValueOf(Comparer)} ?? {standard})";
        Upstream.Push(loop, Consuming([], item => loop.Line($"if ({comparer}.Equals({item}, {loop.ValueOf(Value)})) return true;")));
        loop.Line("return false;");
    }
}
