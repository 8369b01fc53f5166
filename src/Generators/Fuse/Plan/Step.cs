using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Plan;

/// <summary>A source or a stage, with everything upstream of it.</summary>
internal abstract record Step(ITypeSymbol ItemType)
{
    /// <summary>The user's call that the step stands for.</summary>
    public IOperation? Call { get; init; }

    public bool IsLinq { get; init; }

    public LinqRole Role { get; init; }

    /// <summary>The step's own effect, without those upstream.</summary>
    public virtual Effect Effect => Effect.None;

    /// <summary>Whether the number of items is known before the first, so that the consumer is told it.</summary>
    public virtual bool HasExactCount => false;

    public virtual IEnumerable<Step> Inputs => [];

    public IEnumerable<Step> SelfAndUpstream()
    {
        for (var pending = new Stack<Step>([this]); pending.Count > 0;)
        {
            var step = pending.Pop();
            yield return step;
            foreach (var input in step.Inputs)
            {
                pending.Push(input);
            }
        }
    }

    /// <summary>The strongest effect here or upstream.</summary>
    public Effect TotalEffect() => SelfAndUpstream().Max(step => step.Effect);

    /// <summary>Whether code that we cannot see runs when a source is opened, read or disposed.</summary>
    public bool HasUnknownSource() => SelfAndUpstream().Any(step => step is Source { Effect: Effect.Any, IsDisposed: true });

    public virtual Step WithInputs(Func<Step, Step> change) => this;

    /// <summary>Writes code that hands each item to <paramref name="next"/>, and falls through after the last.</summary>
    public void Push(Loop loop, Consumer next)
    {
        // A LINQ operator disposes its source as soon as it ends. Seq leaves that to the reader.
        if (IsLinq && this is Stage)
        {
            loop.Closing(() => Write(loop, next));
        }
        else
        {
            Write(loop, next);
        }
    }

    protected abstract void Write(Loop loop, Consumer next);
}
