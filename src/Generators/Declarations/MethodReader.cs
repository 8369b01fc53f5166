using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Declarations;

/// <summary>Reads the parts of an annotated method that generated members repeat.</summary>
internal sealed class MethodReader(Request request, DeclarationSite site)
{
    private readonly IMethodSymbol _method = request.Method;

    /// <summary>New names for the method's type parameters that hide one of a type around it.</summary>
    public IReadOnlyDictionary<ITypeParameterSymbol, string>? Renamed { get; } = RenameHidingTypeParameters(request.Method);

    public MethodModel Read()
    {
        var id = _method.GetDocumentationCommentId() ?? "";
        var callee = Names.Escape(_method.Name) + TypeParameters.Arguments(request.TypeParameters, Renamed);
        var isInBlock = _method.ContainingType.IsExtension;
        var kind = _method switch
        {
            { IsStatic: true } => "static ",
            { ContainingType.IsValueType: true } => "readonly ",
            { ContainingType.TypeKind: TypeKind.Interface, DeclaredAccessibility: not Accessibility.Private } => "sealed ",
            _ => "",
        };
        return new MethodModel
        {
            HintName = Names.Hint($"{request.Host.Name}.{request.Name}", Names.Hash($"{Names.Hash(_method)} {request.Name} {request.Reverse}"), request.Attribute.Name),
            DocumentationId = id,
            HasNullableAnnotations = site.Model.GetNullableContext(site.Syntax.Identifier.SpanStart).AnnotationsEnabled(),
            Containers = Headers(),
            IsInExtensionBlock = isInBlock,
            Attributes = new(_method.GetAttributes().Where(LimitsCallers).Select(CopiedAttributes.Text)),
            Accessibility = SyntaxFacts.GetText(_method.DeclaredAccessibility),
            Modifiers = kind + (SignatureTypes.IsUnsafe(site.Syntax) ? "unsafe " : ""),
            Name = Names.Escape(request.Name),
            TypeParameters = TypeParameters.List(_method.TypeParameters, Renamed),
            Constraints = TypeParameters.Constraints(_method.TypeParameters, Renamed),
            Receiver = _method.IsStatic ? null : request.BlockReceiver is { } receiver ? Names.Escape(receiver.Name) : "this",
            Callee = _method.IsStatic || isInBlock ? $"{Names.Of(request.Host)}.{callee}" : callee,
        };
    }

    /// <summary>The parameter without what it promises after a call, since a generated method returns before that call.</summary>
    public ParameterModel Parameter(IParameterSymbol parameter, bool keepsDefault)
    {
        var attributes = parameter.GetAttributes().Where(attribute => IsPrecondition(attribute) || (keepsDefault && GivesDefault(attribute)));
        var model = ParameterModel.From(parameter, Renamed) with { Attributes = string.Concat(attributes.Select(attribute => CopiedAttributes.Text(attribute) + " ")) };
        return keepsDefault ? model : model with { Default = "" };
    }

    private static bool LimitsCallers(AttributeData attribute) => attribute.AttributeConstructor is not null && attribute.AttributeClass?.Name
        is "ObsoleteAttribute" or "ExperimentalAttribute" or "RequiresPreviewFeaturesAttribute"
        or "RequiresUnreferencedCodeAttribute" or "RequiresDynamicCodeAttribute" or "RequiresAssemblyFilesAttribute"
        or "SupportedOSPlatformAttribute" or "UnsupportedOSPlatformAttribute" or "ObsoletedOSPlatformAttribute";

    private static bool IsPrecondition(AttributeData attribute) => attribute.AttributeConstructor is not null && attribute.AttributeClass?.Name
        is "AllowNullAttribute" or "DisallowNullAttribute" or "StringSyntaxAttribute" or "DynamicallyAccessedMembersAttribute";

    private static bool GivesDefault(AttributeData attribute) => attribute.AttributeConstructor is not null && attribute.AttributeClass?.Name
        is "OptionalAttribute" or "DefaultParameterValueAttribute" or "DecimalConstantAttribute" or "DateTimeConstantAttribute"
        or "CallerMemberNameAttribute" or "CallerFilePathAttribute" or "CallerLineNumberAttribute" or "CallerArgumentExpressionAttribute";

    private static Dictionary<ITypeParameterSymbol, string>? RenameHidingTypeParameters(IMethodSymbol method)
    {
        if (!method.IsGenericMethod)
        {
            return null;
        }

        HashSet<string> outer = [.. Containers.Around(method).SelectMany(type => type.TypeParameters).Select(parameter => parameter.Name)];
        HashSet<string> taken = [.. outer, .. method.TypeParameters.Select(parameter => parameter.Name), .. method.Parameters.Select(parameter => parameter.Name)];
        return method.TypeParameters.Where(parameter => outer.Contains(parameter.Name))
            .ToDictionary<ITypeParameterSymbol, ITypeParameterSymbol, string>(parameter => parameter, parameter => Names.Fresh(parameter.Name, taken), SymbolEqualityComparer.Default);
    }

    private static string Lines(IEnumerable<UsingDirectiveSyntax> usings) => string.Concat(usings
        .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.None) && !directive.ContainsDiagnostics)
        .Select(directive => string.Join(" ", directive.DescendantTokens().Select(token => token.Text)) + "\n"));

    /// <summary>A type that another generator declares is known only as the user spelled it, so it needs the user's usings.</summary>
    private EquatableArray<string> Headers()
    {
        var headers = Containers.Headers(_method);
        if (!SignatureTypes.Of(_method).Any(type => type.TypeKind == TypeKind.Error))
        {
            return headers;
        }

        var ofFile = Lines(site.Syntax.Ancestors().OfType<CompilationUnitSyntax>().SelectMany(file => file.Usings));
        var ofNamespaces = Lines(site.Syntax.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().SelectMany(space => space.Usings));
        return new(headers.Select((header, index) => (index == 0 ? ofFile : index == 1 ? ofNamespaces : "") + header));
    }
}
