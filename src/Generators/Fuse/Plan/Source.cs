using Functional.Generators.Fuse.Linq;
using Functional.Generators.Fuse.Loops;

namespace Functional.Generators.Fuse.Plan;

/// <summary>Where a pipeline's items come from.</summary>
internal abstract record Source(ITypeSymbol ItemType) : Step(ItemType)
{
    /// <summary>What the source may turn out to be when the program runs.</summary>
    public Kinds Kinds { get; init; } = Kinds.Sequence;

    /// <summary>The collection that is read, if there is one.</summary>
    public Argument? Collection { get; init; }

    /// <summary>Whether it stands behind a Seq, which opens it at the first pull and not before.</summary>
    public bool OpensLate { get; init; }

    public virtual bool IsDisposed => false;

    /// <summary>Writes the opening of the source, and gives the means to pull from it.</summary>
    public abstract Puller Open(Loop loop);

    protected override void Write(Loop loop, Consumer next) => loop.Owning(() => loop.Drain(Open(loop), next));
}
