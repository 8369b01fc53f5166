using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sources;
using Functional.Generators.Fuse.Vectors;

namespace Functional.Generators.Fuse.Stages;

/// <summary>
/// Pairs two sequences. LINQ opens both at once, stops as soon as the first ends, and disposes the second first.
/// Seq opens each at its first pull, pulls both each time, and disposes the first first.
/// </summary>
internal sealed record Zip(Step Upstream, Step Second, Function Combine) : Stage(Upstream, Combine.ResultType)
{
    public override Effect Effect => Combine.Effect;

    public override IEnumerable<Step> Inputs => [Upstream, Second];

    private string FirstName => Combine.NameOf(0) ?? "first";

    private string SecondName => Combine.NameOf(1) ?? "second";

    private bool PullsPastEnd => !IsLinq && Second.TotalEffect() != Effect.None;

    public override Step WithInputs(Func<Step, Step> change) => this with { Upstream = change(Upstream), Second = change(Second) };

    protected override void Write(Loop loop, Consumer next) => loop.Owning(() => loop.Until("zipped", zipped =>
    {
        // The first side keeps its own loops unless the order of opening, pulling and disposing could show.
        if (Upstream.HasUnknownSource() || PullsPastEnd || (OpensAtOnce(Second) && Second.Effect == Effect.Any))
        {
            PullBoth(loop, next, zipped);
            return;
        }

        RouteStep? step = null;
        var second = Start(loop, Second, SecondName, (run, position) => step = new RouteStep.Zip(Lane.Of(run, Second), position, Combine));
        List<string> opened = [];
        Upstream.Push(loop, next.Behind(step, FirstName, first =>
        {
            // What the second side opens must outlive the first side's inner loops, in which it is pulled.
            Item? item = null;
            opened = loop.Opening(() => item = second(SecondName, zipped));
            next.Accept(Combine.Apply(loop, next.Name, first, item!));
        }));
        loop.Register(opened);
    }));

    private void PullBoth(Loop loop, Consumer next, Label zipped)
    {
        Puller? pullFirst = null, pullSecond = null;
        Item? first = null, second = null;
        var firstOpened = loop.Opening(() => pullFirst = PullsPastEnd ? Coroutine.Start(loop, Upstream, FirstName) : Start(loop, Upstream, FirstName));
        var secondOpened = loop.Opening(() => pullSecond = Start(loop, Second, SecondName));
        loop.While("true", () =>
        {
            var hasFirst = PullsPastEnd ? loop.Local("bool", "hasFirst", "false") : null;
            firstOpened.AddRange(loop.Opening(() => loop.Until("ended", ended =>
            {
                first = pullFirst!(FirstName, hasFirst is null ? zipped : ended);
                if (hasFirst is not null)
                {
                    loop.Line($"{hasFirst} = true;");
                }
            })));
            secondOpened.AddRange(loop.Opening(() => second = pullSecond!(SecondName, zipped)));
            if (hasFirst is not null)
            {
                loop.Line($"if (!{hasFirst}) {loop.Jump(zipped)}");
            }

            loop.Register(IsLinq ? secondOpened.Concat(firstOpened) : firstOpened.Concat(secondOpened));
            next.Accept(Combine.Apply(loop, next.Name, first!, second!));
        });
    }

    private bool OpensAtOnce(Step side) => IsLinq && side is Source { OpensLate: false } and not IndexedSource { Windows.IsEmpty: false };

    private Puller Start(Loop loop, Step side, string name, Action<Run, string>? opened = null) =>
        OpensAtOnce(side) && side is EnumeratorSource source ? source.Open(loop, mayChangeFirst: TotalEffect() == Effect.Any)
        : OpensAtOnce(side) || Simplifier.UnderMaps(side) is { Effect: Effect.None } and not ListSource { Access: ListAccess.Counted }
            ? Direct(loop, side, opened)
            : Coroutine.Start(loop, side, name);

    private static Puller Direct(Loop loop, Step side, Action<Run, string>? opened)
    {
        if (side is not Map { Function: var function } map)
        {
            return side is IndexedSource indexed ? indexed.Open(loop, opened) : ((Source)side).Open(loop);
        }

        var upstream = Direct(loop, map.Upstream, opened);
        return (name, end) => function.Function.Apply(loop, name, upstream(function.ItemName ?? "item", end));
    }
}
