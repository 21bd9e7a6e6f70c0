/* The phrase structure of C11, after Annex A.2 of the standard. A typedef name is a token of its own. */
%token ID TYPE_NAME CONSTANT STRING
%token AUTO BREAK CASE CHAR CONST CONTINUE DEFAULT DO DOUBLE ELSE ENUM EXTERN FLOAT FOR GOTO IF INLINE INT LONG
%token REGISTER RESTRICT RETURN SHORT SIGNED SIZEOF STATIC STRUCT SWITCH TYPEDEF UNION UNSIGNED VOID VOLATILE WHILE
%token ALIGNAS ALIGNOF ATOMIC BOOL COMPLEX GENERIC NORETURN STATIC_ASSERT THREAD_LOCAL
%start unit
%%
primary: ID | CONSTANT | STRING | '(' expression ')' | GENERIC '(' assignment ',' associations ')' ;
associations: association | associations ',' association ;
association: type ':' assignment | DEFAULT ':' assignment ;
postfix: primary | postfix '[' expression ']' | postfix '(' ')' | postfix '(' arguments ')' | postfix '.' ID
    | postfix "->" ID | postfix "++" | postfix "--" | '(' type ')' braced ;
arguments: assignment | arguments ',' assignment ;
unary: postfix | "++" unary | "--" unary | sign cast | SIZEOF unary | SIZEOF '(' type ')' | ALIGNOF '(' type ')' ;
sign: '&' | '*' | '+' | '-' | '~' | '!' ;
cast: unary | '(' type ')' cast ;
product: cast | product '*' cast | product '/' cast | product '%' cast ;
sum: product | sum '+' product | sum '-' product ;
shift: sum | shift "<<" sum | shift ">>" sum ;
relation: shift | relation '<' shift | relation '>' shift | relation "<=" shift | relation ">=" shift ;
equality: relation | equality "==" relation | equality "!=" relation ;
bit_and: equality | bit_and '&' equality ;
bit_xor: bit_and | bit_xor '^' bit_and ;
bit_or: bit_xor | bit_or '|' bit_xor ;
conjunction: bit_or | conjunction "&&" bit_or ;
disjunction: conjunction | disjunction "||" conjunction ;
conditional: disjunction | disjunction '?' expression ':' conditional ;
assignment: conditional | unary assigner assignment ;
assigner: '=' | "*=" | "/=" | "%=" | "+=" | "-=" | "<<=" | ">>=" | "&=" | "^=" | "|=" ;
expression: assignment | expression ',' assignment ;
maybe_expression: %empty | expression ;

declaration: specifiers ';' | specifiers initialized_list ';' | assertion ;
specifiers: specifier | specifier specifiers ;
specifier: storage | type_specifier | qualifier | INLINE | NORETURN | ALIGNAS '(' type ')' | ALIGNAS '(' conditional ')' ;
initialized_list: initialized | initialized_list ',' initialized ;
initialized: declarator | declarator '=' initializer ;
storage: TYPEDEF | EXTERN | STATIC | THREAD_LOCAL | AUTO | REGISTER ;
type_specifier: VOID | CHAR | SHORT | INT | LONG | FLOAT | DOUBLE | SIGNED | UNSIGNED | BOOL | COMPLEX
    | ATOMIC '(' type ')' | record | enumeration | TYPE_NAME ;
record: record_kind '{' members '}' | record_kind ID '{' members '}' | record_kind ID ;
record_kind: STRUCT | UNION ;
members: member | members member ;
member: qualified ';' | qualified fields ';' | assertion ;
qualified: type_specifier | qualifier | type_specifier qualified | qualifier qualified ;
fields: field | fields ',' field ;
field: declarator | ':' conditional | declarator ':' conditional ;
enumeration: ENUM enumerated | ENUM ID enumerated | ENUM ID ;
enumerated: '{' enumerators '}' | '{' enumerators ',' '}' ;
enumerators: enumerator | enumerators ',' enumerator ;
enumerator: ID | ID '=' conditional ;
qualifier: CONST | RESTRICT | VOLATILE | ATOMIC ;
qualifiers: qualifier | qualifiers qualifier ;
declarator: direct | pointer direct ;
direct: ID | '(' declarator ')' | direct bounds | direct '[' qualifiers '*' ']' | direct '(' parameter_types ')'
    | direct '(' ')' | direct '(' names ')' ;
bounds: '[' ']' | '[' '*' ']' | '[' qualifiers ']' | '[' assignment ']' | '[' qualifiers assignment ']'
    | '[' STATIC assignment ']' | '[' STATIC qualifiers assignment ']' | '[' qualifiers STATIC assignment ']' ;
pointer: '*' | '*' qualifiers | '*' pointer | '*' qualifiers pointer ;
parameter_types: parameters | parameters ',' "..." ;
parameters: parameter | parameters ',' parameter ;
parameter: specifiers | specifiers declarator | specifiers abstract ;
names: ID | names ',' ID ;
type: qualified | qualified abstract ;
abstract: pointer | direct_abstract | pointer direct_abstract ;
direct_abstract: '(' abstract ')' | bounds | direct_abstract bounds | '(' ')' | '(' parameter_types ')'
    | direct_abstract '(' ')' | direct_abstract '(' parameter_types ')' ;
initializer: assignment | braced ;
braced: '{' initializers '}' | '{' initializers ',' '}' ;
initializers: designated | initializers ',' designated ;
designated: initializer | designators '=' initializer ;
designators: designator | designators designator ;
designator: '[' conditional ']' | '.' ID ;
assertion: STATIC_ASSERT '(' conditional ',' STRING ')' ';' ;

statement: ID ':' statement | CASE conditional ':' statement | DEFAULT ':' statement | block | maybe_expression ';'
    | IF '(' expression ')' statement | IF '(' expression ')' statement ELSE statement
    | SWITCH '(' expression ')' statement | WHILE '(' expression ')' statement
    | DO statement WHILE '(' expression ')' ';'
    | FOR '(' maybe_expression ';' maybe_expression ';' maybe_expression ')' statement
    | FOR '(' declaration maybe_expression ';' maybe_expression ')' statement
    | GOTO ID ';' | CONTINUE ';' | BREAK ';' | RETURN maybe_expression ';' ;
block: '{' '}' | '{' block_items '}' ;
block_items: block_item | block_items block_item ;
block_item: declaration | statement ;

unit: external | unit external ;
external: declaration | specifiers declarator block | specifiers declarator declarations block ;
declarations: declaration | declarations declaration ;
