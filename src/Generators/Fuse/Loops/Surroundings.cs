using Functional.Generators.Twins;

namespace Functional.Generators.Fuse.Loops;

/// <summary>Where a loop is written.</summary>
/// <param name="Source">Copies the user's code.</param>
/// <param name="Compilation">The user's compilation.</param>
/// <param name="MethodNames">The names in use anywhere in the twin.</param>
/// <param name="MayHoldSpans">Whether no <c>await</c> or <c>yield</c> can interrupt the loop.</param>
internal sealed record Surroundings(SourceCopier Source, Compilation Compilation, ISet<string> MethodNames, bool MayHoldSpans)
{
    public ITypeSymbol Int32 => Compilation.GetSpecialType(SpecialType.System_Int32);
}
