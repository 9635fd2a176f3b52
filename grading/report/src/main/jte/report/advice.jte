@import stepwise.engine.result.KataResult
@param KataResult kata
!{String advice = TextReport.next(kata); int command = advice.indexOf("kata ");}
@if(command > 0)
${Wording.capital(advice.substring(0, command))}run <code>${advice.substring(command)}</code>
@elseif(kata.status() == KataResult.Status.NOT_STARTED)
Read the task with <code>${advice}</code>
@else
If you are stuck, run <code>${advice}</code>
@endif
