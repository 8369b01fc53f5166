namespace Functional.Generators.Declarations;

/// <summary>Checks that the new methods can have their name, and that no call which compiles without them would reach them.</summary>
internal static class NameCheck
{
    public static Diagnostic? Obstacle(Request request, DeclarationSite site, DeclarationRules rules)
    {
        if (!request.HasValidName)
        {
            return Diagnostic.Create(rules.InvalidName, request.Location, SymbolDisplay.FormatLiteral(request.Name, quote: true));
        }

        if ((Owner(request) ?? MemberRival(request, site.Model.Compilation) ?? ImportedRival(request, site) ?? ExtensionRival(request, site)) is { } rival)
        {
            return Diagnostic.Create(rules.NameInUse, request.Location, request.Name, Show(rival));
        }

        return CollidingRequest(request) is { } other
            ? Diagnostic.Create(rules.Collision, request.Location, request.Name, other.Attribute.Name, Show(other.Method))
            : null;
    }

    public static string Show(ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);

    /// <summary>What keeps the type from declaring any method of that name.</summary>
    private static ISymbol? Owner(Request request) =>
        request.Host.Name == request.Name || (request.Host.IsRecord && request.Name == "Clone") ? request.Host
        : request.Host.TypeParameters.Concat(request.Method.ContainingType.TypeParameters).FirstOrDefault(parameter => parameter.Name == request.Name)
            ?? request.Method.ContainingType.GetMembers(request.Name).FirstOrDefault(member => member is not IMethodSymbol);

    // Parameter types are not compared: 'default', 'null' and user-defined conversions fit overloads that look unrelated.
    private static ISymbol? MemberRival(Request request, Compilation compilation)
    {
        var counts = request.Counts.Plus(request.BlockReceiver is null ? 0 : 1);
        return Neighbours.Bases(request.Host).Prepend(request.Host)
            .SelectMany(type => Neighbours.Members(type, request.Name))
            .FirstOrDefault(member => (member is not IMethodSymbol method || ArgumentCounts.Of(method).Overlaps(counts))
                && compilation.IsSymbolAccessibleWithin(member, request.Host));
    }

    /// <summary>A member of an outer type or of a <c>using static</c>, which a name that is new to the type would hide.</summary>
    private static ISymbol? ImportedRival(Request request, DeclarationSite site)
    {
        if (Neighbours.Bases(request.Host).Prepend(request.Host).SelectMany(type => Neighbours.Members(type, request.Name))
            .Any(member => site.Model.Compilation.IsSymbolAccessibleWithin(member, request.Host)))
        {
            return null;
        }

        var host = site.Syntax.Ancestors().First(node => node is TypeDeclarationSyntax and not ExtensionBlockDeclarationSyntax);
        return site.Model.LookupSymbols(host.SpanStart, name: request.Name).FirstOrDefault(symbol => symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.Ordinary, IsStatic: true } method =>
                ArgumentCounts.Of(method).Overlaps(request.Counts) && !Neighbours.IsGenerated(method),
            IFieldSymbol { Type.TypeKind: TypeKind.Delegate } or IPropertySymbol { Type.TypeKind: TypeKind.Delegate } => true,
            _ => false,
        });
    }

    private static IMethodSymbol? ExtensionRival(Request request, DeclarationSite site)
    {
        var (receiver, counts) = request switch
        {
            { Method.ContainingType.ExtensionParameter: { } parameter } => (parameter.Type, request.Counts),
            { Method.IsExtensionMethod: true, Reverse: false } => (request.Method.Parameters[0].Type, request.Counts.Plus(-1)),
            _ => (request.Host, request.Counts),
        };
        return receiver is IPointerTypeSymbol or IFunctionPointerTypeSymbol || (request.Host.IsStatic && ReferenceEquals(receiver, request.Host))
            ? null
            : site.Model.LookupSymbols(site.Syntax.SpanStart, receiver, request.Name, includeReducedExtensionMethods: true).OfType<IMethodSymbol>()
                .FirstOrDefault(method => (method.ReducedFrom is not null || method.ContainingType.IsExtension)
                    && ArgumentCounts.Of(method).Overlaps(counts)
                    && !Neighbours.IsGenerated(method.ReducedFrom ?? method));
    }

    /// <summary>Another attribute that asks for one of the same signatures, or whose inherited methods could lose calls.</summary>
    private static Request? CollidingRequest(Request request) =>
        Neighbours.Requests(request.Host, request.Name).FirstOrDefault(other => !other.IsSameAs(request) && Signatures(other).Intersect(Signatures(request)).Any())
        ?? Neighbours.Bases(request.Host).SelectMany(type => Neighbours.Requests(type, request.Name))
            .FirstOrDefault(other => other.Method.DeclaredAccessibility != Accessibility.Private && other.Counts.Overlaps(request.Counts));

    private static IEnumerable<(int Arity, string Parameters)> Signatures(Request request)
    {
        string[] receiver = request.BlockReceiver is { } parameter ? [TypeIdentity.Key(parameter.Type)] : [];
        string[] types = [.. request.Parameters.Select(parameter => TypeIdentity.Key(parameter.Type))];
        return request.Lengths.Select(length => (request.TypeParameters.Length, string.Join(";", receiver.Concat(types.Take(length)))));
    }
}
