#pragma once

#include "tests/ui/driver.h"

namespace bentscope::test {

inline constexpr std::array kPages{"Evolve",  "Inspect", "Study", "Construct",
                                   "Library", "Compare", "Atlas", "Learn"};

/// Each test gets a new window and a new home. They are defined in a file for each page.
class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { user_ = std::make_unique<Driver>(); }
    void cleanup() { user_.reset(); }

    void evolveFromSettingsToExport();
    void evolveExplainsAndRemembersSettings();
    void evolveContinuesASavedRun();
    void constructEvolvesChecksAndApplies();
    void constructEvolvesAFormulaAndContinuesIt();
    void constructChecksATypedFormula();
    void studyRunsAndReplaysARun();
    void theStudyFormAgreesWithTheStudyOnShow();
    void everySettingIsAnAxisOfTheGrid();

    void aStoppedRunIsBackAfterAQuit();
    void aKilledRunResumesToTheSameFind();
    void theFormDescribesTheRunThatGoesOn();
    void tickedRunsShareTheChartsAndTheirZoom();
    void aDamagedRunSaysSoAndCanBeRepeated();
    void twoWindowsListEachOthersRuns();
    void inspectAndTheLessonAreWhereTheyWere();
    void aGoalIsCheckedAsItIsTypedAndTickedOff();
    void aChallengeShowsItsRecordItsPoolAndItsOrbits();
    void theBestOfAMaxGoesToTheLibrary();
    void everyTypedSettingCanBeCleared();
    void preferencesOfTheLastReleaseOpen();
    void aClickerWorksTheStage();
    void stepByStepIsNeverBlank();
    void everyMirrorOfARunExplainsACell();

    void nothingCalledBestFalls();
    void aViewOfThePastSaysSo();
    void noSettingWorksUnseen();
    void startStaysPutAndNothingStaleStays();
    void theFirstWindowFitsTheScreen();
    void aStudyOpensWithItsConclusionsAndIsListed();
    void helpOpensTheManualAtThePage();
    void aDisplayThatCannotBeReachedIsAnError();
    void aTreeKeepsTheLabelsThatHaveRoom();
    void aFigureIsSavedForPaperWhateverTheWindow();
    void aChartReadsZoomsAndGivesItsData();
    void onlyAMismatchIsRed();
    void theDarkMirrorIsDimAndPresentedLinesAreHeavy();

    void inspectPastesEditsAndUndoes();
    void inspectOpensAListAndCorrectsTheReading();
    void inspectShowsEachLineAndPicksAColumn();
    void inspectMarksMatchesAsOneTypes();
    void inspectShowsALongValueAfterAShortOne();
    void inspectFindsTheImmunityOfALargeFunction();
    void inspectSaysWhenMemoryIsShort();
    void oneMismatchAmongManyStaysVisible();
    void manyMismatchesLeaveTheSpectrumVisible();
    void aThinnedTableHidesNoVariable();
    void theSpectrumFollowsTheKeys();
    void aDragPansAndIsNoClick();
    void svgFiguresStayWithinTheirFrames();
    void aTableSortsFromTheKeyboard();
    void largeTreesAreLaidOutWithoutOverlap();

    void libraryLastsAcrossARestart();
    void libraryIsSharedAndSurvivesACrash();
    void libraryRefusesNewerAndDamagedFiles();
    void libraryTellsItsRowsApart();
    void aFindWaitsForALockedLibrary();
    void quittingUnderALockLosesNoFind();
    void aLockIsToldFromOtherFailures();
    void damagedClassesAreWorkedOutAgain();
    void theLibraryCallsNoEntryOfItsOwnNew();
    void libraryNeverHoldsTheWindowUp();
    void libraryAddsLargeFunctionsInShortTransactions();
    void libraryOfTheLastReleaseIsMigratedWhole();
    void libraryLosesNothingToAKillDuringMigration();
    void libraryNeedsNoSharedMemory();
    void libraryOfThisVersionKeepsItsClasses();
    void aFindSaysWhatItIs();
    void aSearchLeavesMaioranaMcFarland();
    void inspectGivesTheInvariantsAndTheClass();
    void inspectCancelsAndResumesALongClassification();
    void inspectOpensANameThatIsNotUtf8();
    void compareShowsTheMapOrTheReason();
    void atlasFiltersAndSendsClasses();
    void atlasMarksTheLibraryAndAStudy();

    void aKillDuringASaveLosesNothing();
    void aFailedSaveNamesItsCause();

    void evolveShowsOneStepAtATime();
    void aWatchedRunEndsAsAnUnwatchedOne();
    void theStoryOfAStepIsTrueOfOddDraws();
    void noWireOfACircuitPassesBehindAGate();
    void evolveDrawsACircuitAndItsSteps();

    void aGoalIsTypedOrBuiltFromTheMenu();
    void theLibraryFiltersByAnyGoal();
    void theLibraryCountsWhatAGoalLeavesUndecided();
    void theAtlasFiltersByWhatAClassShares();
    void inspectShowsEveryPropertyOfTheTable();

    void iconsFollowThePalette();
    void formulasAreTypesetAndUnfold();
    void noEdgePassesBehindANode();
    void aTreeGrowsWithItsPaneAndExplainsItsOperators();
    void theMirrorLabelsItsAxesAndItsColours();
    void compareOpensFilesAndShowsItsNumbers();
    void findGoesToThePageOrTheManual();
    void theLessonOnBreedingShowsEveryPartOfIt();

    void aWalshValueIsTheSumOfAProduct();
    void inspectExplainsTheChosenCell();

    void lessonsStateOnlyCheckedNumbers();
    void lessonsCanEachBeFinished();
    void aClickerAloneGivesEveryLessonOnASmallScreen();
    void lessonsDefineAWordBeforeTheyUseIt();
    void aLessonStepCanBeUndoneAndReset();
    void theLessonsOnEvolutionAreTrueOfTheirCharts();
    void movesReachAClassAndNoMore();
    void aLessonOnOnesOwnFunctionStatesItsValues();

    void aFunctionPassesThroughStudyAndLearn();
    void everyControlHasANameAndEveryPageFits();
    void tabGoesRoundEveryPageInReadingOrder();
    void aPresentationClipsNoTextOnASmallScreen();
    void aPresentationKeepsTheControls();
    void randomActionsDoNoHarm();

    void theAnswerIsOnTopOfEveryPage();
    void aSearchShowsProgressAndAnOldAnswerIsGreyed();
    void aFirstStartOffersThreeThings();
    void aTermLinksToTheGlossary();
    void evolveHasFewIconsWithoutAWord();
    void nothingIsClippedOnASmallScreen();
    void aRunHasOneColourAndTicksDecideTheCharts();
    void fullSpeedIsGivenBackAndAPaceIsOwnedUp();
    void sendToOffersOnlyWhatCanBeDone();
    void theLibrarySaysWhatAFunctionIsGoodFor();
    void theLessonsShowWhatTheySpeakOf();
    void theArrowKeysOfALessonAreForTheMirror();

    void improveStartsFromAFunctionAndMarksWhatChanged();
    void eachStepOfARouteCanBeShown();
    void aFrontIsAChartWithThePublishedPoints();
    void aQuickFindHasItsPoolAndListsAllLikeIt();
    void aLongCensusTellsItsProgressAndStops();
    void aRecordCanBeCheckedAndChallenged();
    void inspectShowsAnSboxAndATraceForm();

private:
    std::unique_ptr<Driver> user_;
};

}  // namespace bentscope::test
