using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Vectors;

namespace Functional.Generators.Fuse.Sources;

/// <summary>A source whose items are reached by index, so that skipping and taking only move its bounds.</summary>
internal abstract record IndexedSource(ITypeSymbol ItemType) : Source(ItemType)
{
    public ImmutableList<Window> Windows { get; init; } = [];

    public bool IsBackwards { get; init; }

    /// <summary>Whether it throws after its last item if there were too few.</summary>
    public bool EndsStrictly => Windows is [.., { Kind: WindowKind.Take, Shortfall: not null }];

    public override bool HasExactCount => true;

    public override Effect Effect => Windows.Any(window => window.Shortfall is not null) ? Effect.Observes : Effect.None;

    /// <summary>Writes the opening of the source and the arithmetic of its windows.</summary>
    public Run OpenRun(Loop loop)
    {
        var run = OpenWhole(loop);
        if (Windows.IsEmpty)
        {
            return run;
        }

        run = run with
        {
            Start = Windows.All(window => window.Kind == WindowKind.Take) ? "0" : loop.Local("int", "start", "0"),
            End = Windows.All(window => window.Kind != WindowKind.Take) ? run.End : loop.Local("int", "end", run.End),
        };
        foreach (var window in Windows)
        {
            Narrow(loop, run, window);
        }

        return run;
    }

    public override Puller Open(Loop loop) => Open(loop, opened: null);

    /// <summary>Also tells <paramref name="opened"/> the run, and the variable that holds the next index.</summary>
    public Puller Open(Loop loop, Action<Run, string>? opened)
    {
        var run = OpenRun(loop);
        var index = loop.Local("int", "i", run.Start);
        opened?.Invoke(run, index);
        return (name, end) =>
        {
            loop.Line($"if (!({run.Holds(index)})) {loop.Jump(end)}");
            var item = loop.Local(ItemType, name, run.At(index));
            loop.Line($"{index}++;");
            return item;
        };
    }

    protected abstract Run OpenWhole(Loop loop);

    protected override void Write(Loop loop, Consumer next)
    {
        var run = OpenRun(loop);
        loop.ShortPath.Reach(loop, run.Count);
        if (HasExactCount)
        {
            next.Reserve?.Invoke(run.Count);
        }

        var rest = IsBackwards ? run : VectorLoop.Write(loop, run, next.Route);
        var first = IsBackwards ? $"{rest.End} - 1" : rest.Start;
        var index = loop.IsFlat ? loop.Local("int", "i", first) : loop.Fresh("i");
        loop.For(
            $"int {index} = {first}",
            IsBackwards ? $"{index} >= {rest.Start}" : rest.Holds(index),
            index + (IsBackwards ? "--" : "++"),
            () => next.Accept(loop.Local(ItemType, next.Name, rest.At(index)) with { Place = rest.At(index) }));
        if (EndsStrictly)
        {
            ThrowIfShort(loop, run, Windows[^1]);
        }
    }

    private static void Narrow(Loop loop, Run run, Window window)
    {
        if (window.Kind == WindowKind.Last)
        {
            loop.Line($"{run.Start} = {Spelling.Math}.Max({run.Start}, {run.End} - 1);");
            return;
        }

        var count = loop.ValueOf(window.Count!);
        var within = $"{Spelling.Math}.Min({(window.Count!.Constant >= 0 ? count : $"{Spelling.Math}.Max({count}, 0)")}, {run.Count})";
        if (window is { Kind: WindowKind.Skip, Shortfall: not null })
        {
            ThrowIfShort(loop, run, window);
        }

        loop.Line(window.Kind == WindowKind.Skip ? $"{run.Start} += {within};" : $"{run.End} = {(run.Start == "0" ? "" : run.Start + " + ")}{within};");
    }

    private static void ThrowIfShort(Loop loop, Run run, Window window)
    {
        var count = loop.ValueOf(window.Count!);
        loop.Line($"if ({run.Count} < {count}) throw {window.Shortfall!(count, run.Count)};");
    }
}
