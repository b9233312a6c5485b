package dev.locus.web;

class CategoriesTest extends CategoriesContract {
    @Override
    protected Client client() {
        return Server.shared().client();
    }
}
