using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>What a sink that looks for an item gives when there is none, and how it gives one that there is.</summary>
/// <param name="Statement">The statement for a missing item.</param>
/// <param name="IsOption">Whether the sink returns an <c>Option</c>.</param>
internal sealed record Missing(Func<Loop, string> Statement, bool IsOption = false)
{
    public static readonly Missing None = new(_ => "return default;", IsOption: true);
    public static readonly Missing Default = new(_ => "return default;");

    public static Missing Throws(string exception) => new(_ => $"throw {exception};");

    public static Missing Gives(Argument value) => new(loop => $"return {loop.ValueOf(value)};");

    /// <summary>The exception for an empty sequence.</summary>
    public static string Empty(bool isLinq) => isLinq ? $"{Spelling.Fusion}.NoItem()" : $"{Spelling.SeqRules}.Empty()";

    public string Return(string item) => IsOption ? $"return global::Functional.Prelude.Some({item});" : $"return {item};";
}
