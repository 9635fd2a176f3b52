@import stepwise.engine.result.Place
@param KataSection section
@param Place place
@if(section.anchor(place).isEmpty())<code>${place.toString()}</code>@else<a href="#${section.anchor(place)}" data-file="${place.file()}" data-line="${place.line()}"><code>${place.toString()}</code></a>@endif
