@param Page page
@param String title
@param String body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="Stepwise">
<meta http-equiv="Content-Security-Policy" content="${page.policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - Stepwise</title>
<style>$unsafe{page.stylesheet}</style>
</head>
<body>
$unsafe{body}
@if(!page.script.isEmpty())
<script>$unsafe{page.script}</script>
@endif
</body>
</html>
