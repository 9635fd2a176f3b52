@import java.util.List
@import java.util.Map
@import stepwise.engine.base.Text
@import stepwise.engine.catalog.Kata
@param PathView path
<section class="hero">
<div>
@if(path.current().isPresent())
!{Kata current = path.current().get(); boolean begun = path.progress().of(current).started();}
<p class="eyebrow">${begun ? "Where you left off" : path.passed() == 0 ? "Start here" : "Up next"} · step ${path.katas().indexOf(current) + 1} of ${path.katas().size()}</p>
<h1>${current.about().title()}</h1>
<p class="lead">${current.about().question()}</p>
<p class="row"><a class="button primary large" id="continue" href="#/kata/${current.id()}">${begun ? "Continue" : "Begin"} @template.practice.serve.icon("right")</a> @template.practice.serve.facts(current.about())</p>
@else
<p class="eyebrow">${Text.count(path.passed(), "kata")} passed</p>
<h1>You have reached the top</h1>
<p class="lead">No kata here is left to do. Each stays open, to compare with its reference or to solve another way.</p>
@endif
</div>
<div class="stairs" aria-hidden="true">
@for(int i = 0; i < path.katas().size(); i++)
!{Kata kata = path.katas().get(i);}
<a class="${path.state(kata)}" href="#/kata/${kata.id()}" tabindex="-1" title="${i + 1}. ${kata.about().title()}: ${path.words(kata)}"><svg><rect y="${100 - path.height(i)}%" width="100%" height="${path.height(i)}%" rx="3"/></svg></a>
@endfor
</div>
</section>
<div class="path">
<section aria-labelledby="all-katas">
<h2 id="all-katas">Your path</h2>
<ol class="tiles">
@for(int i = 0; i < path.katas().size(); i++)
!{Kata kata = path.katas().get(i);}
<li data-track="${kata.about().track()}"><a class="tile ${path.state(kata)}" href="#/kata/${kata.id()}">
<span class="step">@if(path.progress().of(kata).passed())@template.practice.serve.icon("check")@else${i + 1}@endif</span>
<strong>${kata.about().title()}</strong>
<span class="standing">${path.words(kata)}</span>
@template.practice.serve.facts(kata.about())
</a></li>
@endfor
</ol>
</section>
<section class="tracks" aria-labelledby="all-tracks">
<h2 id="all-tracks">Tracks</h2>
@for(Map.Entry<String, List<Kata>> track : path.tracks().entrySet())
!{long passed = path.progress().passedAmong(track.getValue());}
<button type="button" data-do="filter" data-track="${track.getKey()}" aria-pressed="false"><span>${track.getKey()}</span> <span class="faint">${passed} / ${track.getValue().size()}</span>
<svg class="meter" aria-hidden="true"><rect width="${100 * passed / track.getValue().size()}%" height="100%"/></svg></button>
@endfor
@if(path.elsewhere() > 0)
<p class="faint"><code>kata update --all</code> brings in ${Text.count(path.elsewhere(), "more kata")}.</p>
@endif
</section>
</div>
