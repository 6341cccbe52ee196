//! A recursive-descent parser of Lua, with one token of lookahead and precedence climbing.
//!
//! It folds the nodes into a digest, so that no allocator is timed. Statements may follow a `return`,
//! since the input is many files joined.

use std::mem::discriminant;

use logos::{Lexer, Logos};

use crate::lua_tokens::Token;

/// The offset of a token that does not belong.
type Parsed<T = ()> = Result<T, usize>;

/// How tightly the operators of one operand bind.
const UNARY: u8 = 12;

struct Parser<'s> {
    lexer: Lexer<'s, Token<'s>>,
    next: Option<Token<'s>>,
    sum: u64,
}

pub fn parse(text: &str) -> Parsed<u64> {
    let mut parser = Parser { lexer: Token::lexer(text), next: None, sum: 0 };
    parser.take()?;
    parser.block()?;
    if parser.next.is_some() { parser.fail() } else { Ok(parser.sum) }
}

/// How tightly an operator binds what is on its left, and on its right.
fn binding(token: Token<'_>) -> Option<(u8, u8)> {
    Some(match token {
        Token::Or => (1, 1),
        Token::And => (2, 2),
        Token::Comparison => (3, 3),
        Token::Pipe => (4, 4),
        Token::Tilde => (5, 5),
        Token::Ampersand => (6, 6),
        Token::Shift => (7, 7),
        Token::Concat => (9, 8),
        Token::Plus | Token::Minus => (10, 10),
        Token::Product => (11, 11),
        Token::Caret => (14, 13),
        _ => return None,
    })
}

impl<'s> Parser<'s> {
    fn fail<T>(&self) -> Parsed<T> {
        Err(self.lexer.span().start)
    }

    fn node(&mut self, value: u64) {
        self.sum = self.sum.rotate_left(1).wrapping_add(value);
    }

    fn take(&mut self) -> Parsed<Option<Token<'s>>> {
        let Ok(next) = self.lexer.next().transpose() else { return self.fail() };
        Ok(std::mem::replace(&mut self.next, next))
    }

    fn eat(&mut self, token: Token<'s>) -> Parsed<bool> {
        let is_next = self.next.is_some_and(|next| discriminant(&next) == discriminant(&token));
        if is_next {
            self.take()?;
        }
        Ok(is_next)
    }

    fn expect(&mut self, token: Token<'s>) -> Parsed {
        if self.eat(token)? { Ok(()) } else { self.fail() }
    }

    fn name(&mut self) -> Parsed {
        let Some(Token::Name(name)) = self.take()? else { return self.fail() };
        self.node(name.len() as u64);
        Ok(())
    }

    /// One item or more, with commas between them.
    fn list(&mut self, item: impl Fn(&mut Self) -> Parsed) -> Parsed {
        item(self)?;
        while self.eat(Token::Comma)? {
            item(self)?;
        }
        Ok(())
    }

    fn is_block_over(&self) -> bool {
        matches!(self.next, None | Some(Token::End | Token::Else | Token::Elseif | Token::Until))
    }

    fn block(&mut self) -> Parsed {
        while !self.is_block_over() {
            self.statement()?;
            self.node(self.lexer.span().start as u64);
        }
        Ok(())
    }

    fn block_and_end(&mut self) -> Parsed {
        self.block()?;
        self.expect(Token::End)
    }

    fn statement(&mut self) -> Parsed {
        if let Some(Token::Name(_) | Token::Open) = self.next {
            self.list(Self::suffixed)?;
            return self.values();
        }
        match self.take()? {
            Some(Token::Semicolon | Token::Break) => Ok(()),
            Some(Token::Goto) => self.name(),
            Some(Token::Label) => self.name().and_then(|()| self.expect(Token::Label)),
            Some(Token::Do) => self.block_and_end(),
            Some(Token::If) => self.branches(),
            Some(Token::While) => {
                self.expression()?;
                self.expect(Token::Do)?;
                self.block_and_end()
            }
            Some(Token::Repeat) => {
                self.block()?;
                self.expect(Token::Until)?;
                self.expression()
            }
            Some(Token::For) => {
                self.list(Self::name)?;
                if !self.eat(Token::In)? {
                    self.expect(Token::Assign)?;
                }
                self.list(Self::expression)?;
                self.expect(Token::Do)?;
                self.block_and_end()
            }
            Some(Token::Function) => self.named_function(),
            Some(Token::Local) if self.eat(Token::Function)? => self.named_function(),
            Some(Token::Local) => self.list(Self::name).and_then(|()| self.values()),
            Some(Token::Return) if self.is_block_over() || self.eat(Token::Semicolon)? => Ok(()),
            Some(Token::Return) => self.list(Self::expression),
            _ => self.fail(),
        }
    }

    /// The right side of an assignment, if there is one.
    fn values(&mut self) -> Parsed {
        if self.eat(Token::Assign)? { self.list(Self::expression) } else { Ok(()) }
    }

    fn branches(&mut self) -> Parsed {
        self.expression()?;
        self.expect(Token::Then)?;
        self.block()?;
        match self.take()? {
            Some(Token::Elseif) => self.branches(),
            Some(Token::Else) => self.block_and_end(),
            Some(Token::End) => Ok(()),
            _ => self.fail(),
        }
    }

    fn named_function(&mut self) -> Parsed {
        self.name()?;
        while self.eat(Token::Dot)? || self.eat(Token::Colon)? {
            self.name()?;
        }
        self.function()
    }

    fn function(&mut self) -> Parsed {
        self.expect(Token::Open)?;
        if !self.eat(Token::Close)? {
            self.list(|parser| if parser.eat(Token::Ellipsis)? { Ok(()) } else { parser.name() })?;
            self.expect(Token::Close)?;
        }
        self.block_and_end()
    }

    fn expression(&mut self) -> Parsed {
        self.above(0)
    }

    /// An expression whose operators bind more tightly than `limit`.
    fn above(&mut self, limit: u8) -> Parsed {
        self.operand()?;
        self.operators(limit)
    }

    fn operators(&mut self, limit: u8) -> Parsed {
        while let Some((left, right)) = self.next.and_then(binding).filter(|both| both.0 > limit) {
            self.take()?;
            self.above(right)?;
            self.node(left.into());
        }
        Ok(())
    }

    fn operand(&mut self) -> Parsed {
        if let Some(Token::Name(_) | Token::Open) = self.next {
            return self.suffixed();
        }
        match self.take()? {
            Some(Token::Nil | Token::True | Token::False | Token::Ellipsis) => self.node(1),
            Some(Token::Integer(number)) => self.node(number),
            Some(Token::Float(number)) => self.node(number.to_bits()),
            Some(Token::String(text)) => self.node(text.len() as u64),
            Some(Token::Not | Token::Minus | Token::Length | Token::Tilde) => self.above(UNARY)?,
            Some(Token::Function) => self.function()?,
            Some(Token::OpenBrace) => self.fields()?,
            _ => return self.fail(),
        }
        Ok(())
    }

    fn suffixed(&mut self) -> Parsed {
        if self.eat(Token::Open)? {
            self.expression()?;
            self.expect(Token::Close)?;
        } else {
            self.name()?;
        }
        self.suffixes()
    }

    fn suffixes(&mut self) -> Parsed {
        loop {
            match self.next {
                Some(Token::Dot | Token::Colon) => self.take().and_then(|_| self.name())?,
                Some(Token::OpenBracket) => self.index()?,
                Some(Token::String(_) | Token::OpenBrace) => self.operand()?,
                Some(Token::Open) => {
                    self.take()?;
                    if !self.eat(Token::Close)? {
                        self.list(Self::expression)?;
                        self.expect(Token::Close)?;
                    }
                }
                _ => return Ok(()),
            }
        }
    }

    fn index(&mut self) -> Parsed {
        self.take()?;
        self.expression()?;
        self.expect(Token::CloseBracket)
    }

    /// The rest of a table. A key that is a name is read as an expression.
    fn fields(&mut self) -> Parsed {
        while !self.eat(Token::CloseBrace)? {
            match self.next {
                Some(Token::OpenBracket) => self.index()?,
                _ => self.expression()?,
            }
            if self.eat(Token::Assign)? {
                self.expression()?;
            }
            if !self.eat(Token::Comma)? && !self.eat(Token::Semicolon)? {
                return self.expect(Token::CloseBrace);
            }
        }
        Ok(())
    }
}
