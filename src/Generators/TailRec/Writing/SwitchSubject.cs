namespace Functional.Generators.TailRec;

/// <summary>How a <c>switch</c> statement takes the value of a <c>switch</c> expression. A wrapped one is safe from the conversion that only the statement would apply.</summary>
/// <param name="Value">Spells the value.</param>
/// <param name="Pattern">Spells a pattern for it.</param>
/// <param name="FileTypes">The types that those need in their file.</param>
internal sealed record SwitchSubject(Func<string, string> Value, Func<string, string> Pattern, params string[] FileTypes)
{
    public static readonly SwitchSubject Plain = new(value => value, pattern => pattern);

    private static readonly SwitchSubject InTuple = new(value => $"{value}, 0", pattern => $"({pattern}, _)");

    private static readonly SwitchSubject InRefStruct = new(value => $"global::TailRecSubject.Of({value})", pattern => $"{{ Value: {pattern} }}", """
        file static class TailRecSubject
        {
            public static Holder<T> Of<T>(T value) where T : allows ref struct => new() { Value = value };

            public ref struct Holder<T> where T : allows ref struct { public T Value; }
        }
        """);

    // A type from another generator may have a conversion, or be a ref struct, which no tuple can hold. Only a tuple lasts through an 'await'.
    public static SwitchSubject For(SwitchExpressionSyntax choice, ITypeSymbol? type) => type switch
    {
        IErrorTypeSymbol => choice.Arms.Any(arm => arm.WhenClause?.DescendantNodes().Any(node => node is AwaitExpressionSyntax) == true) ? InTuple : InRefStruct,
        not null when Types.ConvertsInSwitchStatement(type) => Types.IsRefLike(type) ? InRefStruct : InTuple,
        _ => Plain,
    };
}
