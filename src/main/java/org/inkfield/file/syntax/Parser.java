package org.inkfield.file.syntax;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.gate.Reporter;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Builds direct objects from tokens. ISO 32000-2, 7.3. */
public final class Parser {
    private static final int HIGHEST_GENERATION = 65_535;

    private final Cursor cursor;
    private final Reporter reporter;
    private final Lexer lexer;
    private final boolean hasReferences;
    private int openArrays;
    private int openDictionaries;
    private int values;
    private long textBytes;

    public Parser(Cursor cursor, Reporter reporter) {
        this(cursor, reporter, true);
    }

    Parser(Cursor cursor, Reporter reporter, boolean hasReferences) {
        this.cursor = cursor;
        this.reporter = reporter;
        this.hasReferences = hasReferences;
        lexer = new Lexer(cursor, reporter);
    }

    /** Reads one value. Where the object ends before any, it is the null object. */
    public Value value() {
        resetLimits();
        try {
            Token token = nextWithin();
            if (token != Token.END) {
                return value(token);
            }
            reporter.report(Deviation.EMPTY_OBJECT, cursor.position());
            return Null.NULL;
        } catch (PdfException e) {
            throw e.kind() == PdfException.Kind.LIMIT ? reporter.place(e, lexer.start()) : e;
        }
    }

    Lexer lexer() {
        return lexer;
    }

    void resetLimits() {
        values = 0;
        textBytes = 0;
    }

    /** Reads the value that begins with this token. */
    Value value(Token token) {
        if (++values > Limits.VALUES) {
            throw Refusals.overLimit(Message.of("file.too-many-values").with("limit", Limits.VALUES));
        }
        if (token == Token.VALUE) {
            return simpleValue(lexer.value());
        }
        if (openArrays + openDictionaries >= Limits.NESTING) {
            throw Refusals.overLimit(Message.of("file.nested-too-deep").with("limit", Limits.NESTING));
        }
        return token == Token.ARRAY_START ? array() : dictionary();
    }

    private Value simpleValue(Value value) {
        if (value instanceof Int number) {
            return hasReferences ? referenceOr(number) : number;
        }
        if (value instanceof Name name) {
            textBytes += name.raw().length();
        } else if (value instanceof ByteString string) {
            textBytes += string.length();
        }
        if (textBytes > Limits.TEXT_BYTES) {
            throw Refusals.overLimit(Message.of("file.object-text-too-long").with("limit", Limits.TEXT_BYTES));
        }
        return value;
    }

    private Value referenceOr(Int number) {
        long afterNumber = cursor.position();
        cursor.skipSpaceAndComments();
        long generation = cursor.unsigned();
        cursor.skipSpaceAndComments();
        if (generation < 0 || !cursor.take('R')) {
            cursor.seek(afterNumber);
            return number;
        }
        if (CharacterClass.isRegular(cursor.peek())) {
            reporter.report(Deviation.MISSING_SPACE, cursor.position());
        }
        boolean canExist = number.longValue() > 0 && number.longValue() <= Limits.OBJECTS;
        return canExist
                ? new Reference((int) number.longValue(), (int) Math.min(generation, HIGHEST_GENERATION))
                : Null.NULL;
    }

    private Array array() {
        long start = lexer.start();
        List<Value> items = new ArrayList<>();
        openArrays++;
        Token token = nextWithin();
        for (; startsValue(token); token = nextWithin()) {
            items.add(value(token));
        }
        openArrays--;
        if (token != Token.ARRAY_END) {
            leaveUnclosed(Deviation.UNCLOSED_ARRAY, start);
        }
        return Array.of(items);
    }

    private Dictionary dictionary() {
        long start = lexer.start();
        Dictionary.Builder entries = Dictionary.builder();
        openDictionaries++;
        Token token = nextWithin();
        while (startsValue(token)) {
            if (value(token) instanceof Name key) {
                token = entry(key.raw(), entries);
            } else {
                reporter.report(Deviation.STRAY_TOKEN, lexer.start());
                token = nextWithin();
            }
        }
        openDictionaries--;
        if (token != Token.DICTIONARY_END) {
            leaveUnclosed(Deviation.UNCLOSED_DICTIONARY, start);
        }
        return entries.build();
    }

    /** Returns the token after the entry. */
    private Token entry(String key, Dictionary.Builder entries) {
        long keyStart = lexer.start();
        Token token = lexer.next();
        if (token == Token.KEYWORD && !endsObject()) {
            reporter.report(Deviation.STRAY_TOKEN, lexer.start());
            return nextWithin();
        }
        if (!startsValue(token)) {
            reporter.report(Deviation.MISSING_VALUE, keyStart);
            cursor.seek(lexer.start());
            return nextWithin();
        }
        int before = entries.size();
        if (entries.put(key, value(token)).size() == before) {
            reporter.report(Deviation.DUPLICATE_KEY, keyStart);
        }
        return nextWithin();
    }

    /** Returns the next token that starts a value or closes something open, or END before what ends the object. */
    private Token nextWithin() {
        while (true) {
            Token token = lexer.next();
            if (token == Token.KEYWORD && endsObject()) {
                cursor.seek(lexer.start());
                return Token.END;
            }
            boolean isStray = token == Token.KEYWORD
                    || (token == Token.ARRAY_END && openArrays == 0)
                    || (token == Token.DICTIONARY_END && openDictionaries == 0);
            if (!isStray) {
                return token;
            }
            reporter.report(Deviation.STRAY_TOKEN, lexer.start());
        }
    }

    private boolean endsObject() {
        return hasReferences ? Workarounds.endsObject(lexer.keyword()) : Workarounds.endsOperands(lexer.keyword());
    }

    /** The token that ended the bracket belongs to what encloses it. */
    private void leaveUnclosed(Deviation deviation, long start) {
        reporter.report(deviation, start);
        cursor.seek(lexer.start());
    }

    static boolean startsValue(Token token) {
        return token == Token.VALUE || token == Token.ARRAY_START || token == Token.DICTIONARY_START;
    }
}
