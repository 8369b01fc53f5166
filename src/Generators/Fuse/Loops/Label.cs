using Functional.Generators.Text;

namespace Functional.Generators.Fuse.Loops;

/// <summary>The end of a stretch of code, which code inside it can jump to.</summary>
internal sealed class Label(string name)
{
    public string Name => name;

    /// <summary>For each jump, the loops that it leaves, innermost first.</summary>
    public List<ImmutableStack<object>> Jumps { get; } = [];

    /// <summary>Stands for the jumps until it is known whether <c>break</c> will do.</summary>
    public string Placeholder => LineMap.Placeholder(name);
}
