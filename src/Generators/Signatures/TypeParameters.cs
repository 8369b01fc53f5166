using Functional.Generators.Text;

namespace Functional.Generators.Signatures;

/// <summary>Spells type parameter lists and their constraints. Each gives an empty string for an empty list.</summary>
internal static class TypeParameters
{
    public static string List(IEnumerable<ITypeParameterSymbol> parameters, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed = null) =>
        Brackets(parameters.Select(parameter => Variance(parameter) + Names.Of(parameter, renamed)));

    public static string Arguments(IEnumerable<ITypeSymbol> arguments, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed = null) =>
        Brackets(arguments.Select(argument => Names.Of(argument, renamed)));

    /// <summary>The <c>where</c> clauses, each after a space.</summary>
    public static string Constraints(IEnumerable<ITypeParameterSymbol> parameters, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed = null) =>
        string.Concat(
            from parameter in parameters
            let constraints = string.Join(", ", ConstraintsOf(parameter, renamed))
            where constraints.Length > 0
            select $" where {Names.Of(parameter, renamed)} : {constraints}");

    private static string Brackets(IEnumerable<string> items) => string.Join(", ", items) is { Length: > 0 } list ? $"<{list}>" : "";

    private static string Variance(ITypeParameterSymbol parameter) => parameter.Variance switch
    {
        VarianceKind.In => "in ",
        VarianceKind.Out => "out ",
        _ => "",
    };

    private static IEnumerable<string> ConstraintsOf(ITypeParameterSymbol parameter, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed)
    {
        var kind = parameter switch
        {
            { HasUnmanagedTypeConstraint: true } => "unmanaged",
            { HasValueTypeConstraint: true } => "struct",
            { HasReferenceTypeConstraint: true, ReferenceTypeConstraintNullableAnnotation: NullableAnnotation.Annotated } => "class?",
            { HasReferenceTypeConstraint: true } => "class",
            { HasNotNullConstraint: true } => "notnull",
            _ => null,
        };
        if (kind is not null)
        {
            yield return kind;
        }

        foreach (var type in parameter.ConstraintTypes)
        {
            yield return Names.Of(type, renamed);
        }

        if (parameter.HasConstructorConstraint)
        {
            yield return "new()";
        }

        if (parameter.AllowsRefLikeType)
        {
            yield return "allows ref struct";
        }
    }
}
