using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Stages;

internal sealed record Distinct(Step Upstream, Function? Key, Argument? Comparer) : Stage(Upstream, Upstream.ItemType)
{
    public override Effect Effect => Comparer is null ? Effects.Max(Key?.Effect ?? Effect.None, Effects.OfComparing(KeyType)) : Effect.Any;

    private ITypeSymbol KeyType => Key?.ResultType ?? ItemType;

    protected override void Write(Loop loop, Consumer next)
    {
        var seen = loop.Local($"{Spelling.Collections}.HashSet<{Spelling.Of(KeyType)}>", "seen", $"new({(Comparer is null ? "" : loop.ValueOf(Comparer))})");
        Upstream.Push(loop, new(Key?.NameOf(0) ?? next.Name, item => loop.If($"{seen}.Add({Key?.CallConverted(loop, item) ?? item.Name})", () => next.Accept(item))));
    }
}
