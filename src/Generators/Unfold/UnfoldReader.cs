using Functional.Generators.Declarations;
using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Unfold;

/// <summary>Reads a request that <see cref="UnfoldCheck"/> has passed.</summary>
internal static class UnfoldReader
{
    public static UnfoldModel Read(Request request, DeclarationSite site)
    {
        var step = request.Method;
        var result = StepResult.Of(step)!;
        var reader = new MethodReader(request, site);
        var enumerator = EnumeratorName(request, site);
        var parameters = new EquatableArray<ParameterModel>(step.Parameters.Select(parameter => reader.Parameter(parameter, keepsDefault: true)));
        return new UnfoldModel
        {
            Method = reader.Read(),
            Parameters = parameters,
            Fields = new(Fields(request, parameters, result.StateLength(step.Parameters), enumerator)),
            ItemType = Names.Of(result.Item, reader.Renamed),
            StaticItemType = Names.Of(WithoutDynamic(result.Item, site.Model.Compilation), reader.Renamed),
            CanEnd = result.CanEnd,
            EnumeratorName = enumerator,
            EnumeratorTypeParameters = TypeParameters.List(request.TypeParameters, reader.Renamed),
            EnumeratorConstraints = TypeParameters.Constraints(request.TypeParameters, reader.Renamed),
            EnumeratorAttributes = new(CopiedAttributes.Has(step, "System", "ObsoleteAttribute") ? CopiedAttributes.ObsoleteContext(step) : []),
            IsUnsafe = SignatureTypes.IsUnsafe(site.Syntax),
        };
    }

    /// <summary>The plain name, unless an overload wants it too or it would hide something.</summary>
    private static string EnumeratorName(Request request, DeclarationSite site)
    {
        var name = request.Name + "Enumerator";
        var isTaken = Neighbours.Requests(request.Host, request.Name).Count(other => other.Attribute == request.Attribute) > 1
            || Neighbours.Requests(request.Host, name).Any()
            || request.Method.TypeParameters.Any(parameter => parameter.Name == name)
            || !site.Model.LookupSymbols(site.Syntax.SpanStart, name: name).IsEmpty;
        return isTaken ? $"{name}_{Names.Hash(request.Method)}" : name;
    }

    private static IEnumerable<EnumeratorField> Fields(Request request, EquatableArray<ParameterModel> parameters, int stateLength, string enumerator)
    {
        var step = request.Method;
        HashSet<string> taken = [enumerator, .. step.Parameters.Concat<ISymbol>(request.TypeParameters).Select(symbol => symbol.Name)];
        if (!step.IsStatic)
        {
            yield return new(Names.Of(request.BlockReceiver?.Type ?? request.Host), Names.Fresh("_self", taken), Names.Fresh("self", taken), IsState: false);
        }

        for (int i = 0; i < parameters.Count; i++)
        {
            yield return new(parameters[i].Type, Names.Fresh("_" + step.Parameters[i].Name, taken), parameters[i].Name, IsState: i >= parameters.Count - stateLength);
        }
    }

    private static ITypeSymbol WithoutDynamic(ITypeSymbol type, Compilation compilation) => type switch
    {
        _ when !SignatureTypes.Parts(type).Any(part => part is IDynamicTypeSymbol) => type,
        IArrayTypeSymbol array => compilation.CreateArrayTypeSymbol(WithoutDynamic(array.ElementType, compilation), array.Rank),
        INamedTypeSymbol named => WithoutDynamic(named, compilation),
        _ => compilation.ObjectType,
    };

    private static INamedTypeSymbol WithoutDynamic(INamedTypeSymbol type, Compilation compilation)
    {
        var definition = type.ContainingType is { } outer ? WithoutDynamic(outer, compilation).GetTypeMembers(type.Name, type.Arity)[0] : type.OriginalDefinition;
        return type.Arity == 0 ? definition : definition.Construct([.. type.TypeArguments.Select(argument => WithoutDynamic(argument, compilation))]);
    }
}
