namespace Functional.Generators.Attributes;

/// <summary>One of the attributes that <see cref="AttributeSource"/> declares.</summary>
internal sealed class KnownAttribute
{
    public static readonly KnownAttribute TailRec = new("TailRec");
    public static readonly KnownAttribute Fuse = new("Fuse");
    public static readonly KnownAttribute Unfold = new("Unfold");
    public static readonly KnownAttribute Curry = new("Curry");

    /// <summary>Marks an overload that <c>[Curry]</c> generated, so that <c>[Fuse]</c> can call its method directly.</summary>
    public static readonly KnownAttribute CurriedFrom = new("CurriedFrom");

    /// <summary>Marks an enumerator that <c>[Unfold]</c> generated, so that <c>[Fuse]</c> knows that it owns nothing.</summary>
    public static readonly KnownAttribute UnfoldEnumerator = new("UnfoldEnumerator");

    public static readonly ImmutableArray<KnownAttribute> OfUsers = [TailRec, Fuse, Unfold, Curry];

    private readonly string _typeName;

    private KnownAttribute(string name)
    {
        Name = name;
        _typeName = name + "Attribute";
    }

    public string Name { get; }

    public string MetadataName => "Functional." + _typeName;

    public bool MakesTwin => this == TailRec || this == Fuse;

    public bool Matches(INamedTypeSymbol? type) =>
        type is { ContainingType: null, ContainingNamespace: { Name: "Functional", ContainingNamespace.IsGlobalNamespace: true } }
        && type.Name == _typeName;

    public AttributeData? On(ISymbol symbol) => symbol.GetAttributes().FirstOrDefault(attribute => Matches(attribute.AttributeClass));

    public bool IsOn(ISymbol symbol) => On(symbol) is not null;
}
