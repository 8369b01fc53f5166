using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Loops;

// Enumerators that need disposing, and the variables of coroutines: both outlive the statement that opens them.
internal sealed partial class Loop
{
    // What is to be disposed when the nearest Owning ends, in that order.
    private List<string> _closers = [];
    private List<string> _declarations = [];
    private string _lastClosed = "";

    /// <summary>Has the enumerator disposed once, at the latest when the nearest <see cref="Owning"/> ends.</summary>
    public string Enumerator(string type, string opening)
    {
        var (enumerator, isOpen) = (Shared(type, "enumerator"), Shared("bool", "isOpen"));
        Line($"{enumerator} = {opening};");
        Line($"{isOpen} = true;");
        _closers.Insert(0, $"if ({isOpen}) {{ {isOpen} = false; {Spelling.Fusion}.Dispose(ref {enumerator}); }}");
        return enumerator;
    }

    /// <summary>Writes code that opens enumerators or starts coroutines. In a coroutine, they belong to that one's owner.</summary>
    public void Owning(Action write)
    {
        if (IsFlat)
        {
            write();
            return;
        }

        var outer = (_closers, _declarations);
        (_closers, _declarations) = ([], []);
        var text = Capture(write);
        var (closers, declarations) = (_closers, _declarations);
        (_closers, _declarations) = outer;
        _code.Lines(declarations);
        TryFinally(text, closers);
    }

    /// <summary>Disposes what the code opened as soon as it falls through. Blocks do that by themselves.</summary>
    public void Closing(Action write)
    {
        if (!IsFlat)
        {
            write();
            return;
        }

        var closers = Opening(write, out var text);
        Paste(text);
        Register(closers);
        var closing = string.Join("\n", closers);
        if (closers.Count > 0 && !(closing == _lastClosed && text.EndsWith(closing, StringComparison.Ordinal)))
        {
            Line(_lastClosed = closing);
        }
    }

    /// <summary>Writes code, and gives what it opened, for the caller to <see cref="Register"/> in the right order.</summary>
    public List<string> Opening(Action write)
    {
        var closers = Opening(write, out var text);
        Paste(text);
        return closers;
    }

    /// <summary>Has these disposed before anything that was opened earlier.</summary>
    public void Register(IEnumerable<string> closers) => _closers.InsertRange(0, closers);

    /// <summary>Pulls from a step, which lets it hand over items at several places and the consumer be written once.</summary>
    public void Relay(Step step, Consumer next) => Owning(() => Drain(Coroutine.Start(this, step, next.Name), next));

    /// <summary>Gives what writes code without blocks, whose variables the present <see cref="Owning"/> declares.</summary>
    public Action<Action> FlatWriter()
    {
        var owner = _declarations;
        return write =>
        {
            var outer = (_hoisted, _declarations);
            _hoisted = _declarations = owner;
            write();
            (_hoisted, _declarations) = outer;
        };
    }

    /// <summary>A variable that the nearest <see cref="Owning"/> declares.</summary>
    public string Shared(string type, string name)
    {
        name = Fresh(name);
        _declarations.Add($"{type} {name} = default;");
        return name;
    }

    private List<string> Opening(Action write, out string text)
    {
        var outer = _closers;
        _closers = [];
        text = Capture(write);
        (var closers, _closers) = (_closers, outer);
        return closers;
    }

    // One block for each, so that a Dispose that throws does not keep the others from running.
    private void TryFinally(string text, List<string> closers)
    {
        if (closers.Count == 0)
        {
            Paste(text);
            return;
        }

        Block("try", () => TryFinally(text, closers.GetRange(0, closers.Count - 1)));
        Block("finally", () => _code.Line(closers[^1]));
    }
}
