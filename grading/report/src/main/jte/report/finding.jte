@import stepwise.engine.result.*
@param KataSection section
@param Finding finding
@param int index
!{Check check = finding.check(); Evidence evidence = check.evidence();}
<details class="finding ${finding.isSerious() ? "bad" : "warn"}" open="${index < 3}">
<summary>${check.name()}</summary>
<div id="${section.anchor(finding.dimension(), index)}">
@if(!finding.isComparison() && !check.message().isEmpty())
<p class="message">${check.message()}</p>
@endif
@template.report.plots(check)
@if(!finding.details().isEmpty())
<pre class="block">${finding.details()}</pre>
@endif
<dl>
@if(evidence.mutation().isPresent())
!{Evidence.Mutation mutation = evidence.mutation().get();}
<dt>Before</dt><dd><pre>${mutation.start()}<del>${mutation.original()}</del>${mutation.end()}</pre></dd>
<dt>After</dt><dd><pre>${mutation.start()}<ins>${mutation.changed()}</ins>${mutation.end()}</pre></dd>
@endif
@if(!Wording.values(evidence).isEmpty())
<dt>Input</dt><dd><pre>${String.join("\n", Wording.values(evidence))}</pre></dd>
@endif
@if(!Wording.earlierCalls(evidence).isEmpty())
<dt>Calls</dt><dd><pre>${String.join("\n", Wording.earlierCalls(evidence))}</pre></dd>
@endif
@if(evidence.mutation().isPresent())
<dt>Effect</dt><dd><pre>${evidence.mutation().get().effect()}</pre></dd>
@endif
@if(finding.isComparison())
@if(!finding.subject().isEmpty())
<dt>Checked</dt><dd>${finding.subject()}</dd>
@endif
<dt>Expected</dt><dd><pre>${Wording.visible(evidence.expected())}</pre></dd>
<dt>Actual</dt><dd><pre>${Wording.visible(evidence.actual())}</pre>@if(evidence.expected().equals(evidence.actual()))It prints the same, but is another object or type.@endif</dd>
@endif
@if(!evidence.output().isEmpty())
<dt>Printed</dt><dd><pre>${evidence.output()}</pre></dd>
@endif
@if(!evidence.frames().isEmpty())
<dt>Stack</dt><dd>
@for(Evidence.Frame frame : evidence.frames())
<div>@template.report.place(section, frame.place()) in <code>${frame.method()}</code></div>
@endfor
</dd>
@elseif(check.place().exists())
<dt>Where</dt><dd>@template.report.place(section, check.place())</dd>
@endif
@if(!check.why().isEmpty())
<dt>Why</dt><dd>${check.why()}</dd>
@endif
@if(check.lesson().isPresent())
<dt>Lesson</dt><dd data-lesson="${check.lesson().get().id()}" data-title="${check.lesson().get().title()}">${check.lesson().get().title()}: <code>kata learn ${check.lesson().get().id()}</code></dd>
@endif
</dl>
@if(check.message().isEmpty() && check.why().isEmpty() && !finding.isComparison())
<p class="faint">This check failed. The report gives its name only.</p>
@endif
</div>
</details>
