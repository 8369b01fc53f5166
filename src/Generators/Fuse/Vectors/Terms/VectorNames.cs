namespace Functional.Generators.Fuse.Vectors;

/// <summary>The types that vector loops call.</summary>
internal static class VectorNames
{
    public const string Vector = "global::System.Numerics.Vector";
    public const string Steps = "global::Functional.CompilerServices.VectorSteps";
    public const string MemoryMarshal = "global::System.Runtime.InteropServices.MemoryMarshal";
    public const string MethodImpl = "global::System.Runtime.CompilerServices.MethodImpl";
    public const string Math = "global::System.Math";
    public const string ReadOnlySpan = "global::System.ReadOnlySpan";
    public const string Span = "global::System.Span";
}
