namespace Functional.Generators.TailRec;

/// <summary>What a round starts from: a parameter, or the receiver.</summary>
/// <param name="Name">The name, not escaped.</param>
/// <param name="Type">The type.</param>
/// <param name="RefKind">How it is passed.</param>
/// <param name="Parameter">Null for <c>this</c>.</param>
/// <param name="IsReceiver">Whether it is <c>this</c>, or the parameter of an extension block.</param>
internal sealed record Input(string Name, ITypeSymbol Type, RefKind RefKind, IParameterSymbol? Parameter, bool IsReceiver)
{
    public bool IsReference => RefKind != RefKind.None;

    public bool IsReadOnlyReference => RefKind is RefKind.In or RefKind.RefReadOnlyParameter;

    public bool IsScoped => Parameter is { ScopedKind: not ScopedKind.None };

    /// <summary>How the method's own code names it.</summary>
    public string Spelling => Parameter is null ? "this" : Text.Names.Escape(Name);

    /// <summary>What stands before an argument for it, with a space.</summary>
    public string Keyword => IsReadOnlyReference ? "in " : RefKind == RefKind.Out ? "out " : IsReference ? "ref " : "";

    /// <summary>Its value as an argument. A dynamic one would have the call bound at run time.</summary>
    public string Passed(string value) => Type is IDynamicTypeSymbol && !IsReference ? "(object)" + value : value;

    public static Input Of(IParameterSymbol parameter, bool isReceiver = false) => new(parameter.Name, parameter.Type, parameter.RefKind, parameter, isReceiver);
}
