using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

internal sealed record ToDictionary(Step Upstream, ITypeSymbol Type, Function Key, Function? Value, Argument? Comparer) : Sink(Upstream)
{
    public override Effect Effect =>
        Comparer is null ? Effects.Max(Effects.Max(Key.Effect, Value?.Effect ?? Effect.None), Effects.OfComparing(Key.ResultType)) : Effect.Any;

    public override void Write(Loop loop)
    {
        var dictionary = loop.Local(Spelling.Of(Type), "dictionary", $"new({(Comparer is null ? "" : loop.ValueOf(Comparer))})");
        Upstream.Push(loop, new(Key.NameOf(0) ?? "item", item => loop.Line($"{dictionary}.Add({Key.Apply(loop, "key", item)}, {Value?.Apply(loop, "value", item) ?? item});"))
        {
            Reserve = count => loop.Line($"{dictionary}.EnsureCapacity({count});"),
        });
        loop.Line($"return {dictionary};");
    }
}
