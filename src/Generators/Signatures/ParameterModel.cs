using Functional.Generators.Text;

namespace Functional.Generators.Signatures;

/// <summary>A parameter as text. The attributes and modifiers end in a space, and the default starts with <c> = </c>, unless empty.</summary>
internal sealed record ParameterModel(string Attributes, string Modifiers, string Type, string Name, string Default, RefKind RefKind)
{
    public string Declaration => $"{Attributes}{Modifiers}{Type} {Name}{Default}";

    /// <summary>The parameter passed on to a method that has the same one. A dynamic argument would have the call bound at run time.</summary>
    public string Argument => RefKind switch
    {
        RefKind.Ref => "ref ",
        RefKind.Out => "out ",
        RefKind.In or RefKind.RefReadOnlyParameter => "in ",
        _ => Type is "dynamic" or "dynamic?" ? "(object)" : "",
    } + Name;

    public static ParameterModel From(IParameterSymbol parameter, IReadOnlyDictionary<ITypeParameterSymbol, string>? renamed = null) => new(
        string.Concat(CopiedAttributes.Of(parameter).Select(attribute => attribute + " ")),
        ModifiersOf(parameter),
        Names.Of(parameter.Type, renamed),
        Names.Escape(parameter.Name),
        HasWrittenDefault(parameter) ? " = " + Literals.Of(parameter.ExplicitDefaultValue, parameter.Type) : "",
        parameter.RefKind);

    // A default that attributes give travels with those attributes.
    private static bool HasWrittenDefault(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue
        && !parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "OptionalAttribute");

    private static string ModifiersOf(IParameterSymbol parameter)
    {
        var isThis = parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };
        var isScoped = parameter is { ScopedKind: not ScopedKind.None, IsParams: false, RefKind: not RefKind.Out };
        return (isThis ? "this " : "") + (parameter.IsParams ? "params " : "") + (isScoped ? "scoped " : "") + parameter.RefKind switch
        {
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            RefKind.In => "in ",
            RefKind.RefReadOnlyParameter => "ref readonly ",
            _ => "",
        };
    }
}
