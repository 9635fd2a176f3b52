@import stepwise.engine.base.Text
@import stepwise.engine.result.*
@param KataView view
@if(!view.trouble().isEmpty())
<div class="verdict bad"><h2>Not graded</h2><p>${view.trouble()}</p></div>
@elseif(view.result().isEmpty())
<div class="blank">@template.practice.serve.icon("play")<p>The first grade is on its way.</p></div>
@else
!{KataResult result = view.result().get();}
@if(result.status() == KataResult.Status.NOT_STARTED)
<div class="blank">@template.practice.serve.icon("play")<p>Nothing to grade yet: ${result.message()}. Each save is graded, from this page or from any other editor.</p></div>
@elseif(result.status() == KataResult.Status.ERROR)
<div class="verdict bad"><h2>Not graded</h2><p>This is not your fault, and says nothing about your code.</p></div>
<pre class="block">${result.message()}</pre>
@elseif(result.status() == KataResult.Status.PASSED)
<div class="verdict good won">
<span class="seal">@template.practice.serve.icon("check")</span>
<h2>Passed</h2>
<p>Every check holds. Now see how the reference does it.</p>
<p class="row"><a class="button primary" data-compare href="#/compare/${view.kata().id()}">Compare</a> @template.practice.serve.onward(view, "")</p>
</div>
@else
<div class="verdict ${view.tone()}" data-findings="${result.failures().size()}">
<h2>${result.status() == KataResult.Status.NOT_COMPILED ? "It does not compile" : Text.count(result.failures().size(), "finding")}</h2>
<p>${result.failures().size() == 1 ? "One thing to fix." : "Fix the first one next."}
@if(result.status() == KataResult.Status.FAILED && !view.kata().about().hints().isEmpty())
<button type="button" class="link" data-do="pane" data-pane="hints">Stuck? Take a hint</button>
@endif
@if(view.standing().passedOnce())
<a data-compare href="#/compare/${view.kata().id()}">Compare with the reference</a>
@endif
</p>
</div>
@endif
$unsafe{view.panel().get().findings()}
@if(!view.grade().get().adjustments().isEmpty())
<details class="passes"><summary>${Text.count(view.grade().get().adjustments().size(), "note")} on your files</summary>
@for(String note : view.grade().get().adjustments())
<p class="faint">${Text.line(note)}</p>
@endfor
</details>
@endif
@endif
