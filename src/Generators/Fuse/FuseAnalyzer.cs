using Functional.Generators.Attributes;
using Functional.Generators.Signatures;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse;

/// <summary>Warns of callers that do not reach a <c>[Fuse]</c> method's loops.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FuseAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [FuseRules.OtherCallers, FuseRules.UsedAsDelegate];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(AnalyzeMethod, SymbolKind.Method);
        context.RegisterOperationAction(AnalyzeMethodGroup, OperationKind.MethodReference);
    }

    private static void AnalyzeMethod(SymbolAnalysisContext context)
    {
        if (context.Symbol is IMethodSymbol { IsAbstract: false, PartialImplementationPart: null } method && KnownAttribute.Fuse.IsOn(method) && OtherCallers(method) is { } callers)
        {
            context.ReportDiagnostic(Diagnostic.Create(FuseRules.OtherCallers, method.Locations[0], method.Name, callers));
        }
    }

    private static void AnalyzeMethodGroup(OperationAnalysisContext context)
    {
        var method = TwinMethod.Definition(((IMethodReferenceOperation)context.Operation).Method);
        if (method is { MethodKind: MethodKind.Ordinary, Locations: [{ IsInSource: true } declaration, ..] } && KnownAttribute.Fuse.IsOn(method)
            && context.Operation.Parent is not INameOfOperation && declaration.SourceTree is { } tree && context.Compilation.ContainsSyntaxTree(tree))
        {
            context.ReportDiagnostic(Diagnostic.Create(FuseRules.UsedAsDelegate, context.Operation.Syntax.GetLocation(), [declaration], method.Name));
        }
    }

    private static string? OtherCallers(IMethodSymbol method) =>
        CallSites.MayDispatch(method) || method.IsOverride ? "is called virtually"
        : ImplementsInterface(method) ? "can be called through an interface"
        : Containers.Around(method).Where(type => !type.IsExtension).Append<ISymbol>(method)
            .All(symbol => symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal)
            ? "can be called from other assemblies"
            : null;

    private static bool ImplementsInterface(IMethodSymbol method) =>
        !method.ExplicitInterfaceImplementations.IsEmpty
        || method.ContainingType.AllInterfaces.SelectMany(type => type.GetMembers(method.Name))
            .Any(member => SymbolEqualityComparer.Default.Equals(method.ContainingType.FindImplementationForInterfaceMember(member), method));
}
