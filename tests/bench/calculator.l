%option noyywrap
%{
#include "calculator.tab.h"
%}
%%
[0-9]+  { yylval = atol(yytext); return NUM; }
[ \t\n] ;
.       { return yytext[0]; }
