@import stepwise.engine.result.*
@param KataSection section
@param boolean open
!{KataResult kata = section.kata; boolean faulty = kata.status() == KataResult.Status.ERROR;}
<details class="card kata" open="${open}">
<summary>
<h2>${kata.title()} <code class="faint">${kata.id()}</code></h2>
<span class="badge ${HtmlReport.tone(kata)}">${Wording.status(kata)}</span>
@if(!faulty)
<span class="total"><strong>${kata.score()}</strong> / 100</span>
@endif
</summary>
<div id="${kata.id()}" class="sheet">
@if(faulty)
<p class="next">${Wording.NOT_YOUR_FAULT} If you are in a class, tell your instructor.</p>
<pre class="block">${kata.message()}</pre>
@else
@template.report.scores(section)
<p class="next"><strong>Next</strong> <span>
@if(kata.status() == KataResult.Status.PASSED)
Every check passes. Compare your answer with the reference: <code>kata solution ${kata.id()}</code>
@else
@if(kata.status() == KataResult.Status.NOT_STARTED)
${Wording.capital(kata.message())}.
@elseif(!kata.failures().isEmpty())
!{Finding first = Finding.of(kata).get(0);}
Start with ${first.dimension().key()}: <a href="#${section.anchor(first.dimension(), 0)}">${first.check().name()}</a>.
@endif
@template.report.advice(kata)
@endif
</span></p>
@if(kata.status() != KataResult.Status.NOT_STARTED)
<div class="columns">
<div>
@for(Dimension dimension : section.dimensions())
@if(kata.dimension(dimension).status() != DimensionResult.Status.SKIPPED)
@template.report.dimension(section, dimension)
@endif
@endfor
</div>
<section class="code">
<h3>Your code</h3>
@for(Listing listing : section.listings.values())
@template.report.listing(listing, listing.noteCount() > 0 || listing.source().equals(kata.sources().get(0)))
@endfor
</section>
</div>
@endif
@endif
</div>
</details>
