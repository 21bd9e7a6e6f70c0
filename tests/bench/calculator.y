/* The example "calculator" as Bison would have it, to be compiled and timed beside it. */
%{
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
%}
%define api.value.type {long}
%token NUM
%%
line: sum { printf("%ld\n", $1); } ;
sum: sum '+' term { $$ = $1 + $3; } | sum '-' term { $$ = $1 - $3; } | term ;
term: term '*' factor { $$ = $1 * $3; } | term '/' factor { $$ = $1 / $3; } | factor ;
factor: '(' sum ')' { $$ = $2; } | NUM ;
%%
int main(void) { return yyparse(); }
