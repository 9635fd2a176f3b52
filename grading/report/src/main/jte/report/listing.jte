@import stepwise.engine.base.Text
@param Listing listing
@param boolean open
!{String path = Text.line(listing.source().path()); int name = path.lastIndexOf("/") + 1;}
<details class="file" open="${open}">
<summary><code>${path.substring(name)}</code> <code class="folder faint">${path.substring(0, name)}</code>@if(listing.noteCount() > 0) <span class="badge idle">${Text.count(listing.noteCount(), "note")}</span>@endif</summary>
<div id="${listing.id()}">
@if(!listing.whole())
<p class="note idle">There is too much code to list. Only the lines near a finding are shown.</p>
@endif
@template.report.notes(listing.notes())
@for(Listing.Line line : listing.lines())
<div class="line ${line.tone()}" id="${line.notes().isEmpty() ? null : listing.id() + "." + line.number()}"><b>${line.number()}</b><code>@for(Token token : line.tokens())@if(token.kind().isEmpty())${token.text()}@else<span class="${token.kind()}">${token.text()}</span>@endif@endfor</code></div>
@if(!line.notes().isEmpty())
@template.report.notes(line.notes())
@endif
@endfor
</div>
</details>
