using Functional.Generators.Attributes;
using Functional.Generators.Bodies;
using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.CodeFixes.Lifting;

/// <summary>Works out what a local function takes from the code around it.</summary>
internal static class LiftReader
{
    /// <summary>Gives null where a method could not do what the function does.</summary>
    public static Lift? Read(LocalFunctionStatementSyntax function, SemanticModel model)
    {
        if (model.GetDeclaredSymbol(function) is not { } symbol
            || !(KnownAttribute.TailRec.IsOn(symbol) || KnownAttribute.Fuse.IsOn(symbol))
            || function.FirstAncestorOrSelf<MemberDeclarationSyntax>() is not { } member
            || member.Parent is ExtensionBlockDeclarationSyntax
            || DependsOnItsPlace(function, model))
        {
            return null;
        }

        var scope = member is GlobalStatementSyntax ? member.Parent! : member;
        var mentions = scope.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => (Name: name, Symbol: model.GetSymbolInfo(name).Symbol?.OriginalDefinition))
            .Where(mention => mention.Symbol is not null && mention.Name.Parent is not NameColonSyntax)
            .ToLookup(mention => mention.Symbol!, mention => mention.Name, SymbolEqualityComparer.Default);
        List<ISymbol> outer = [.. mentions.Where(names => names.Any(function.Contains)).Select(names => names.Key).OfType<ISymbol>().Where(used => IsDeclaredAround(used, function))];
        List<ISymbol> variables = [.. outer.Where(used => used is ILocalSymbol { IsConst: false } or IParameterSymbol)];
        List<Capture?> captures = [.. variables.Select(variable => CaptureOf(variable, mentions[variable], symbol, function, mentions[symbol], model))];
        List<SyntaxKind> modifiers = [.. ModifiersOf(symbol, function)];
        if (outer.Any(used => used is not ITypeParameterSymbol && !variables.Contains(used, SymbolEqualityComparer.Default))
            || (modifiers.Contains(SyntaxKind.StaticKeyword) && mentions.Any(names => IsPrimary(names.Key!) && names.Any(function.Contains)))
            || variables.Any(variable => Declares(function, variable.Name))
            || captures.Contains(null)
            || (captures.Count > 0 && mentions[symbol].Any(use => use.Parent is not InvocationExpressionSyntax || IsHidden(variables, use, model))))
        {
            return null;
        }

        var name = FreeName(symbol, member, model);
        var typeParameters = TypeParametersFor(symbol, outer.OfType<ITypeParameterSymbol>().Concat(variables.Select(TypeOf).SelectMany(SignatureTypes.Parts).OfType<ITypeParameterSymbol>()));
        return new Lift(
            function,
            member,
            name,
            modifiers,
            [.. captures.OfType<Capture>()],
            [.. typeParameters.Select(parameter => (TypeParameterSyntax)parameter.DeclaringSyntaxReferences[0].GetSyntax())],
            mentions[symbol].ToDictionary(use => use, use => name + TypeArguments(use, typeParameters, model)));
    }

    private static bool DependsOnItsPlace(LocalFunctionStatementSyntax function, SemanticModel model) =>
        function.Ancestors().Any(node => node is CheckedStatementSyntax or CheckedExpressionSyntax)
        || function.DescendantNodes().Any(node => node is FieldExpressionSyntax)
        || Moving.SplitsDirectives(function)
        || Moving.PassesCallerName(function, model);

    // A local may have the name of a variable outside its function, but not that of a parameter.
    private static bool Declares(LocalFunctionStatementSyntax function, string name) => function.DescendantNodes(node => node == function || !IsFunction(node))
        .Where(node => node is VariableDeclaratorSyntax or SingleVariableDesignationSyntax or ForEachStatementSyntax or CatchDeclarationSyntax)
        .Any(declaration => declaration.ChildTokens().Any(token => token.ValueText == name));

    private static bool IsPrimary(ISymbol symbol) => symbol is IParameterSymbol && symbol.DeclaringSyntaxReferences.Any(at => at.GetSyntax().Parent?.Parent is TypeDeclarationSyntax);

    private static bool IsDeclaredAround(ISymbol symbol, SyntaxNode function) =>
        symbol is ILocalSymbol or IRangeVariableSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction } or ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method }
            or IParameterSymbol
        && !IsPrimary(symbol)
        && !symbol.Locations.Any(at => at.SourceTree == function.SyntaxTree && function.Span.Contains(at.SourceSpan));

    private static bool IsHidden(List<ISymbol> variables, SimpleNameSyntax use, SemanticModel model) =>
        variables.Any(variable => !model.LookupSymbols(use.SpanStart, name: variable.Name).Contains(variable, SymbolEqualityComparer.Default));

    private static ITypeSymbol TypeOf(ISymbol variable) => (variable as ILocalSymbol)?.Type ?? ((IParameterSymbol)variable).Type;

    private static Capture? CaptureOf(
        ISymbol variable, IEnumerable<SimpleNameSyntax> mentions, IMethodSymbol symbol, LocalFunctionStatementSyntax function, IEnumerable<SimpleNameSyntax> calls, SemanticModel model)
    {
        List<SimpleNameSyntax> writes = [.. mentions.Where(mention => model.GetOperation(mention) is { } use && Mutations.MayChange(use))];
        var outlivesCall = symbol.IsAsync || symbol.IsIterator || mentions.Any(mention => function.Contains(mention) && mention.Ancestors().First(IsFunction) != function)
            || calls.Any(call => function.Contains(call) && call.Ancestors().First(IsFunction) != function);
        var changesDuringCall = writes.Any(write => write.Ancestors().Any(node => IsFunction(node) || calls.Any(call => call.Parent == node)));

        // 'var' always gives a nullable type, whatever the variable holds.
        var type = variable is ILocalSymbol && writes.Count == 0 && mentions.All(mention => model.GetTypeInfo(mention).Nullability.FlowState != NullableFlowState.MaybeNull)
            && TypeOf(variable).IsReferenceType ? TypeOf(variable).WithNullableAnnotation(NullableAnnotation.NotAnnotated) : TypeOf(variable);
        return (outlivesCall && writes.Count > 0) || SignatureTypes.Parts(type).Any(part => part.IsAnonymousType)
            || (changesDuringCall && !CanPassByReference(variable, calls.Where(call => !function.Contains(call)), model))
            ? null
            : new Capture(Names.Escape(variable.Name), type.ToMinimalDisplayString(model, function.SpanStart), changesDuringCall);
    }

    private static bool IsFunction(SyntaxNode node) => node is LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax or QueryBodySyntax;

    private static bool CanPassByReference(ISymbol variable, IEnumerable<SimpleNameSyntax> calls, SemanticModel model) => variable switch
    {
        ILocalSymbol { IsForEach: true } or ILocalSymbol { IsUsing: true } => false,
        { DeclaringSyntaxReferences: [var declaration] } when declaration.GetSyntax() is VariableDeclaratorSyntax { Initializer: null } => calls.All(call =>
            call.Parent is InvocationExpressionSyntax invocation && model.AnalyzeDataFlow(invocation) is { Succeeded: true } flow
            && flow.DefinitelyAssignedOnEntry.Contains(variable, SymbolEqualityComparer.Default)),
        _ => true,
    };

    private static string FreeName(IMethodSymbol function, MemberDeclarationSyntax member, SemanticModel model)
    {
        var taken = new HashSet<string>(model.LookupSymbols(member.SpanStart).Where(other => !SymbolEqualityComparer.Default.Equals(other, function)).Select(other => other.Name));
        taken.UnionWith(function.ContainingType.GetMembers().Select(other => other.Name));
        taken.UnionWith(model.LookupSymbols(member.SpanStart, function.ContainingType, includeReducedExtensionMethods: true).Select(other => other.Name));
        return Names.Fresh(function.Name, taken);
    }

    // Constraints may name each other, so a method that gives one of its type parameters gives all.
    private static List<ITypeParameterSymbol> TypeParametersFor(IMethodSymbol function, IEnumerable<ITypeParameterSymbol> used)
    {
        var all = new List<ITypeParameterSymbol>();
        for (var around = function.ContainingSymbol as IMethodSymbol; around is not null; around = around.ContainingSymbol as IMethodSymbol)
        {
            all.InsertRange(0, around.TypeParameters);
        }

        return all.Intersect(used, SymbolEqualityComparer.Default).Any() ? all : [];
    }

    private static string TypeArguments(SimpleNameSyntax use, List<ITypeParameterSymbol> added, SemanticModel model) => added.Count == 0
        ? (use as GenericNameSyntax)?.TypeArgumentList.ToString() ?? ""
        : $"<{string.Join(", ", added.Concat(((IMethodSymbol)model.GetSymbolInfo(use).Symbol!).TypeArguments).Select(type => type.ToMinimalDisplayString(model, use.SpanStart)))}>";

    private static IEnumerable<SyntaxKind> ModifiersOf(IMethodSymbol symbol, LocalFunctionStatementSyntax function)
    {
        var (member, isStatic) = ((ISymbol)symbol, false);
        for (; member.ContainingSymbol is not INamedTypeSymbol; member = member.ContainingSymbol)
        {
            isStatic |= member.IsStatic;
        }

        isStatic |= member.IsStatic || member is not IMethodSymbol || function.Ancestors().Any(node => node is ConstructorInitializerSyntax);
        yield return SyntaxKind.PrivateKeyword;
        if (isStatic || member.ContainingType.IsValueType)
        {
            yield return SyntaxKind.StaticKeyword;
        }

        if (function.Ancestors().Any(node => node is UnsafeStatementSyntax || (node is BaseMethodDeclarationSyntax method && method.Modifiers.Any(SyntaxKind.UnsafeKeyword))))
        {
            yield return SyntaxKind.UnsafeKeyword;
        }
    }
}
