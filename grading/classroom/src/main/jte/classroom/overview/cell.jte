@param Overview.Cell cell
!{String meaning = cell.meaning().isEmpty() ? null : cell.meaning();}
<td class="${cell.look()}" data-rank="${cell.rank()}" title="${meaning}" aria-label="${meaning}">@if(cell.link().isEmpty())${cell.text()}@else<a href="${cell.link()}">${cell.text()}</a>@endif</td>
