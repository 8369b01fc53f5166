namespace Functional.Generators.Fuse.Loops;

// Branches, loops and jumps.
internal sealed partial class Loop
{
    public bool IsInLoop => !_loops.IsEmpty;

    public void If(string condition, Action then, Action? otherwise = null)
    {
        if (!IsFlat)
        {
            Block($"if ({condition})", then);
            if (otherwise is not null)
            {
                _justEnded = null;
                Block("else", otherwise);
            }

            return;
        }

        Until("joined", joined =>
        {
            Until("skipped", skipped =>
            {
                Line($"if (!({condition})) {Jump(skipped)}");
                then();
                if (otherwise is not null)
                {
                    Line(Jump(joined));
                }
            });
            otherwise?.Invoke();
        });
    }

    /// <summary>A <c>for</c> loop over an index that is declared already, or by <paramref name="declaration"/>.</summary>
    public void For(string declaration, string condition, string step, Action body)
    {
        if (!IsFlat)
        {
            Repeating(step.Length == 0 ? $"while ({condition})" : $"for ({declaration}; {condition}; {step})", body);
            return;
        }

        Until("ended", ended =>
        {
            var again = FreshLabel("again");
            Line($"{again}: ;");
            if (condition != "true")
            {
                Line($"if (!({condition})) {Jump(ended)}");
            }

            body();
            Line($"{(step.Length == 0 ? "" : step + "; ")}goto {again};");
        });
    }

    public void While(string condition, Action body) => For("", condition, "", body);

    /// <summary>A loop statement of the language's own. It cannot stand in a coroutine.</summary>
    public void Repeating(string header, Action body)
    {
        var loop = new object();
        _loops = _loops.Push(loop);
        Block(header, body);
        _loops = _loops.Pop();
        _justEnded = loop;
    }

    /// <summary>Writes code that can jump to its own end.</summary>
    public void Until(string name, Action<Label> write)
    {
        var label = new Label(FreshLabel(name));
        var text = Capture(() => write(label));
        bool breakWillDo = label.Jumps.All(loops => !loops.IsEmpty && loops.Peek() == _justEnded);
        Paste(text.Replace(label.Placeholder, breakWillDo ? "break;" : $"goto {label.Name};"));
        if (!breakWillDo)
        {
            Line($"{label.Name}: ;");
        }
    }

    /// <summary>The statement that jumps to the label from here.</summary>
    public string Jump(Label label)
    {
        label.Jumps.Add(_loops);
        return label.Placeholder;
    }

    /// <summary>Hands the consumer each item that the puller gets.</summary>
    public void Drain(Puller puller, Consumer next) => Until("drained", drained => While("true", () => next.Accept(puller(next.Name, drained))));
}
