@import java.util.List
@import stepwise.engine.base.Text
@import stepwise.engine.result.*
@param KataSection section
@param Dimension dimension
!{DimensionResult result = section.kata.dimension(dimension); List<Check> failures = result.failures();}
!{List<Check> passes = result.checks().stream().filter(Check::passed).toList();}
<section class="dimension" id="${section.anchor(dimension)}">
<h3>@template.report.mark(result) ${Wording.capital(dimension.key())} <small class="faint">${result.summary()}</small></h3>
@if(dimension == Dimension.TESTS && !Wording.testTerms(result).isEmpty())
<p class="faint">${String.join(" ", Wording.testTerms(result))}</p>
@endif
@for(int i = 0; i < failures.size(); i++)
@template.report.finding(section, new Finding(section.kata, dimension, failures.get(i)), i)
@endfor
@if(!passes.isEmpty())
<details class="passes" open="${failures.isEmpty() && passes.stream().anyMatch(check -> !check.evidence().curves().isEmpty())}">
<summary>${Text.count(passes.size(), "check")} passed</summary>
<ul>
@for(Check check : passes)
<li>${check.name()}
@if(dimension == Dimension.TESTS && !check.message().isEmpty())
<small class="faint">(${check.message()})</small>
@endif
@template.report.plots(check)
</li>
@endfor
</ul>
</details>
@endif
</section>
