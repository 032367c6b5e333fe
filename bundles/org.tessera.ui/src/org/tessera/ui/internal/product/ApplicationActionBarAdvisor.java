package org.tessera.ui.internal.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar. Its menus have ids of their own, so that the IDE's many contributions stay out of them. */
@NonNullByDefault({})
final class ApplicationActionBarAdvisor extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    ApplicationActionBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File", "tessera.file");
        file.add(new GroupMarker("open"));
        group(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE);
        file.add(new Separator("result"));
        group(file, ActionFactory.QUIT);

        MenuManager edit = menu(bar, "&Edit", "tessera.edit");
        group(edit, ActionFactory.UNDO, ActionFactory.REDO);
        group(
                edit,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL);
        group(edit, ActionFactory.FIND);

        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

        MenuManager windows = menu(bar, "&Window", "tessera.window");
        menu(windows, "Show &View", "tessera.views").add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        group(windows, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);

        group(menu(bar, "&Help", "tessera.help"), ActionFactory.ABOUT);
    }

    private static MenuManager menu(IMenuManager parent, String label, String id) {
        var menu = new MenuManager(label, id);
        parent.add(menu);
        return menu;
    }

    private void group(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            register(action);
            menu.add(action);
        }
    }
}
