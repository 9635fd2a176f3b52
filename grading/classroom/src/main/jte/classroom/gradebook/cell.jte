@param Dashboard.Cell cell
@if(cell.meaning().isEmpty())
<td class="${cell.look()}" data-rank="${cell.rank()}">${cell.text()}</td>
@else
<td class="${cell.look()}" data-rank="${cell.rank()}" title="${cell.meaning()}" aria-label="${cell.meaning()}">${cell.text()}</td>
@endif
