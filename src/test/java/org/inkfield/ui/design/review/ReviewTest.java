package org.inkfield.ui.design.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.inkfield.field.FieldDesign.Type;
import org.inkfield.form.design.FieldDesigner;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.design.model.DesignFixture;
import org.inkfield.ui.design.model.PageEdits;
import org.inkfield.ui.testing.ScriptedDialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewTest {
    private static final String SCAN = "612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI";

    private final List<Notice> notices = new ArrayList<>();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private DesignFixture fixture = new DesignFixture(FlatPage.pdf().document());
    private Review review = new Review(fixture.session, fixture.designing);

    @Test
    void onlyKeptProposalsBecomeFieldsUnderTheirNewNames() {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        assertThat(review.all()).extracting(Candidate::name).containsExactly("Surname", "Town", "Agreed");
        assertThat(fixture.names()).isEmpty();
        review.keep(1, false);
        review.rename(0, " family name ");
        review.accept();
        assertThat(fixture.names()).containsExactly("family name", "Agreed");
        assertThat(fixture.designing.form().field("family name").label()).isEqualTo("Surname");
        assertThat(review.isOpen()).isFalse();
        assertThat(notices).isEmpty();
    }

    @Test
    void undoReopensTheReviewAsItWasLeft() {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        review.keep(1, false);
        List<Candidate> decided = review.all();
        review.accept();
        fixture.session.undo();
        assertThat(review.all()).isEqualTo(decided);
        assertThat(fixture.names()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Town", "Town.part", "", "a..b"})
    void aNameThatCouldNotBeAcceptedIsRefusedAtOnce(String name) {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        assertThatThrownBy(() -> review.rename(0, name)).isInstanceOf(PdfException.class);
    }

    @Test
    void aSecondSearchSaysThatNothingIsLeft() {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        review.accept();
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        assertThat(review.isOpen()).isFalse();
        assertThat(notices).singleElement().extracting(Notice::text).asString().startsWith("No empty boxes");
    }

    @Test
    void aScannedPageIsNamed() {
        fixture = new DesignFixture(TestPdf.onePage("", "", SCAN).document());
        review = new Review(fixture.session, fixture.designing);
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        assertThat(notices).singleElement().extracting(Notice::text).asString().contains("page 1", "scanned picture");
    }

    @Test
    void aCancelledSearchLeavesNoTrace() {
        Deque<Runnable> waiting = new ArrayDeque<>();
        var jobs = new Jobs(waiting::add, Runnable::run);
        Detection detection = detection(jobs);
        detection.start();
        jobs.running().get(0).cancel();
        waiting.pop().run();
        assertThat(detection.runningProperty().get()).isFalse();
        assertThat(fixture.session.isModified()).isFalse();
        assertThat(dialogs.asked()).isEmpty();
    }

    @Test
    void aSearchStartsOverWhenThePagesChangeMeanwhile() {
        Deque<Runnable> waiting = new ArrayDeque<>();
        detection(new Jobs(waiting::add, Runnable::run)).start();
        new PageEdits(fixture.designing).insert(1, 1);
        waiting.pop().run();
        waiting.pop().run();
        assertThat(review.all()).extracting(each -> each.placement().page()).containsExactly(2, 2, 2);
    }

    @Test
    void aChangedTypeIsTheFieldsType() {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        review.retype(1, Type.DATE);
        review.accept();
        var form = fixture.designing.form();
        assertThat(FieldDesigner.read(form, form.field("Town").widgets().get(0)).type())
                .isEqualTo(Type.DATE);
    }

    @Test
    void radioButtonsAreGroupedByNameAndLeaveTheirGroupWithTheirType() {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        review.retype(0, Type.RADIO);
        review.retype(2, Type.RADIO);
        review.rename(2, "Surname");
        review.rename(0, "Pick");
        assertThat(review.all()).extracting(Candidate::title).containsExactly("Surname: Pick", "Town", "Agreed: Pick");
        review.accept();
        assertThat(fixture.designing.form().field("Pick").widgets()).hasSize(2);
        fixture.session.undo();
        review.retype(2, Type.CHECK_BOX);
        assertThat(review.all()).extracting(Candidate::name).containsExactly("Pick", "Town", "Pick Agreed");
    }

    @Test
    void aReviewIsRecoveredWithItsTypesAndFromTheFirstVersion() {
        detection(new Jobs(Runnable::run, Runnable::run)).start();
        review.retype(1, Type.NUMBER);
        CandidatesPart part = CandidatesPart.CANDIDATES;
        assertThat(part.restore(List.of(), part.store(review.all()))).isEqualTo(review.all());
        String first = """
                {"version": 1, "proposals": [{"page": 1, "box": [1, 2, 3, 4], "type": "TEXT", "label": "",
                "cells": 0, "size": 10, "align": "LEFT", "name": "Old", "kept": true}]}""";
        assertThat(part.restore(List.of(), first.getBytes(StandardCharsets.UTF_8)))
                .extracting(Candidate::name)
                .containsExactly("Old");
    }

    private Detection detection(Jobs jobs) {
        return new Detection(fixture.session, review, jobs, dialogs, notices::add);
    }
}
