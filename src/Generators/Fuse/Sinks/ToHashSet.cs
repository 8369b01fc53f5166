using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record ToHashSet(Step Upstream, ITypeSymbol Type, Argument? Comparer) : Sink(Upstream)
{
    public override Effect Effect => Comparer is null ? Effects.OfComparing(Upstream.ItemType) : Effect.Any;

    public override void Write(Loop loop)
    {
        var set = loop.Local(Spelling.Of(Type), "set", $"new({(Comparer is null ? "" : loop.ValueOf(Comparer))})");
        Upstream.Push(loop, Consuming([set], item => loop.Line($"{set}.Add({item});")));
        loop.Line($"return {set};");
    }
}
