namespace Functional.Generators.TailRec;

/// <summary>
/// Spells references in ways that the compiler's escape rules let through. Those rules allow less for an assignment than
/// for a call, and <see cref="RoundMemory"/> has shown that nothing here points into the round.
/// </summary>
internal static class References
{
    public const string Unsafe = "global::System.Runtime.CompilerServices.Unsafe";

    /// <summary>The same variable, writable and of unlimited scope.</summary>
    public static string Unscoped(string variable, ITypeSymbol type, string typeName) => Types.IsRefLike(type)
        ? $"{Unsafe}.As<byte, {typeName}>(ref {Unsafe}.AsRef(in {AsByte(variable, typeName)}))"
        : $"{Unsafe}.AsRef(in {variable})";

    /// <summary>The type of a value that holds a reference. A span cannot have a ref struct for its item.</summary>
    public static string HolderType(ITypeSymbol type, string typeName) => $"global::System.Span<{(Types.IsRefLike(type) ? "byte" : typeName)}>";

    public static string Hold(string variable, ITypeSymbol type, string typeName) =>
        $"global::System.Runtime.InteropServices.MemoryMarshal.CreateSpan(ref {(Types.IsRefLike(type) ? AsByte(variable, typeName) : $"{Unsafe}.AsRef(in {variable})")}, 1)";

    public static string Held(string holder, ITypeSymbol type, string typeName) => Types.IsRefLike(type) ? $"{Unsafe}.As<byte, {typeName}>(ref {holder}[0])" : $"{holder}[0]";

    private static string AsByte(string variable, string typeName) => $"{Unsafe}.As<{typeName}, byte>(ref {Unsafe}.AsRef(in {variable}))";
}
