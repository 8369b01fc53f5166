using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Sinks;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>
/// Keeps vector loops away from short inputs. A call in the middle of a function makes it save registers every time, which
/// is a fifth of the time for ten items. So the pipeline is written twice: once whole, and once as plain loops that start
/// again in the whole version when they meet a long source.
/// </summary>
internal sealed class ShortPath
{
    // For each indexed loop, in the order of writing: what follows "count >=" in the test for its faster way, if it has one.
    private readonly List<string?> _minimums = [];
    private bool _startsInLoop;
    private string? _restart;
    private int _next;

    /// <summary>Whether the plain version is being written.</summary>
    public bool IsPlain => _restart is not null;

    /// <summary>Writes a pipeline as the body of a function, which the whole version may copy by its header and call with its arguments.</summary>
    public static void Write(Loop loop, Sink sink, Func<string, string> header, string arguments)
    {
        var name = loop.Fresh("ForLongInput");
        var whole = loop.Fork();
        var text = whole.Capture(() =>
        {
            sink.Write(whole);
            whole.Helpers.ForEach(helper => whole.Line("\n" + helper));
        });
        if (!loop.ShortPath.Suits(sink))
        {
            loop.Line(text);
            return;
        }

        loop.ShortPath._restart = $"return {name}({arguments});";
        sink.Write(loop);
        loop.Helpers.Add(whole.Capture(() => whole.Block($"[{VectorNames.MethodImpl}({VectorNames.MethodImpl}Options.NoInlining)]\n{header(name)}", () => whole.Line(text))));
    }

    /// <summary>To be called for each indexed loop, before anything is allocated for its items.</summary>
    public void Reach(Loop loop, string count)
    {
        if (!IsPlain)
        {
            _startsInLoop |= _minimums.Count == 0 && loop.IsInLoop;
            _minimums.Add(null);
        }
        else if (_minimums[_next++] is { } minimum)
        {
            loop.Line($"if ({count} >= {minimum}) {_restart}");
        }
    }

    /// <summary>Notes that the loop last reached has a faster way from this length on.</summary>
    public void Ends(string minimum) => _minimums[^1] = minimum;

    // Little may be done twice, and none of that may show.
    private bool Suits(Sink sink) =>
        _minimums is [not null, ..] && !_startsInLoop
        && sink.Effect != Effect.Any && sink.Upstream.TotalEffect() != Effect.Any
        && sink is not Gather { Upstream.HasExactCount: false };
}
